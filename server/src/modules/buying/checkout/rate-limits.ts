import type { Deps } from '../../../infra/deps';
import { AppError, RateLimited } from '../../../infra/errors';
import type { Limit } from '../../../infra/rate-limiter';
import { say } from '../../../infra/words';
import type { Shopper } from '../../orders';

const CHECKOUTS: Limit = { name: 'checkouts', max: 30, seconds: 600 };
const REFUSED_COUPONS: Limit = { name: 'refused-coupons', max: 30, seconds: 600 };

/** Slows down card testing, which needs many payment pages. */
export async function limitCheckouts({ limiter }: Deps, { user, ip }: Shopper): Promise<void> {
  for (const who of [ip, user?.id]) {
    if (!who) continue;
    const { isAllowed, resetSeconds } = await limiter.count(CHECKOUTS, who);
    if (isAllowed) continue;
    const minutes = Math.ceil(resetSeconds / 60);
    throw new RateLimited(say('checkout.tooManyCheckouts', { minutes }), resetSeconds);
  }
}

/**
 * Rate limits coupon guesses. Over the limit valid codes are refused too, so nothing is revealed.
 */
export async function limitGuesses<Found>(
  { limiter }: Deps,
  { ip }: Shopper,
  guess: () => Promise<Found | AppError>,
): Promise<Found | AppError> {
  if (!ip) return guess();
  // Count before checking, or concurrent guesses could all pass. A valid code is credited back.
  const { isAllowed, resetSeconds } = await limiter.count(REFUSED_COUPONS, ip);
  if (!isAllowed) {
    const minutes = Math.ceil(resetSeconds / 60);
    return new AppError('invalid_coupon', say('checkout.tooManyCoupons', { minutes }));
  }
  const found = await guess();
  if (!(found instanceof AppError)) await limiter.giveBack(REFUSED_COUPONS, ip);
  return found;
}

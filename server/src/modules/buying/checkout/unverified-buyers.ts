// Anyone can type any email address. So until a buyer has signed in with a verified one, there are
// limits to what they can take or tie up without paying.
import { sum } from '@markethall/shared/money';
import type { Deps } from '../../../infra/deps';
import { RateLimited } from '../../../infra/errors';
import { hashOfToken } from '../../../infra/ids';
import type { Limit } from '../../../infra/rate-limiter';
import { DAY } from '../../../infra/time';
import { say } from '../../../infra/words';
import { type CouponRow, mailboxOf, type Shopper } from '../../orders';
import { isEmailVerified } from '../../people';
import type { ReportObstacle } from './obstacles';
import { type DraftPayment, totalOf } from './plan-payments';

/** An offline order reserves its stock for two weeks. */
const MAX_OFFLINE_UNITS = 25;
const OFFLINE_ORDERS: Limit = { name: 'offline-orders', max: 5, seconds: DAY / 1000 };
const LIMITED_COUPON_USES: Limit = { name: 'limited-coupon-uses', max: 5, seconds: DAY / 1000 };

interface Order {
  payments: DraftPayment[];
  coupon: CouponRow | null;
}

export async function checkUnverifiedBuyer(
  deps: Deps,
  shopper: Shopper,
  order: Order,
  report: ReportObstacle,
): Promise<void> {
  const { payments, coupon } = order;
  if (!(isOffline(order) || isLimited(coupon)) || (await isVerified(deps, shopper))) return;
  const sellerOrders = payments.flatMap((payment) => payment.sellerOrders);

  const tracked = sellerOrders
    .flatMap(({ lines }) => lines)
    .filter(({ offer }) => offer.variant.stock !== null);
  if (isOffline(order) && sum(tracked.map(({ quantity }) => quantity)) > MAX_OFFLINE_UNITS)
    report(
      'limit_reached',
      'paymentMethod',
      say('checkout.unverified.tooManyUnits', { max: MAX_OFFLINE_UNITS }),
    );

  if (!coupon) return;
  const { code } = coupon;
  if (isOffline(order) && coupon.maxRedemptions !== null)
    report('invalid_coupon', 'couponCode', say('checkout.unverified.couponNeedsCard', { code }));
  if (isFundedPerBuyer(coupon) && totalOf(sellerOrders) === 0)
    report('invalid_coupon', 'couponCode', say('checkout.unverified.couponNeedsSignIn', { code }));
}

/** `replacesCoupon` is true for a new attempt that frees the use of an earlier one. */
export async function limitUnverifiedBuyer(
  deps: Deps,
  shopper: Shopper,
  order: Order,
  { email, replacesCoupon }: { email: string; replacesCoupon: boolean },
): Promise<void> {
  const { coupon } = order;
  const countsCoupon = isLimited(coupon) && !replacesCoupon;
  if (
    !deps.limiter.isOn ||
    !(isOffline(order) || countsCoupon) ||
    (await isVerified(deps, shopper))
  )
    return;

  async function count(limit: Limit, who: string, refusal: string): Promise<void> {
    const { isAllowed, resetSeconds } = await deps.limiter.count(limit, who);
    if (!isAllowed) throw new RateLimited(refusal, resetSeconds);
  }
  // A request with a secret API key has no address of its own.
  const who = shopper.ip ?? hashOfToken(mailboxOf(email));
  if (isOffline(order)) await count(OFFLINE_ORDERS, who, say('checkout.unverified.tooManyOrders'));
  if (coupon && countsCoupon)
    await count(
      LIMITED_COUPON_USES,
      `${coupon.id}:${who}`,
      say('checkout.unverified.couponNeedsSignIn', { code: coupon.code }),
    );
}

function isOffline({ payments }: Order): boolean {
  return payments.some(({ flow }) => flow === 'offline');
}

function isLimited(coupon: CouponRow | null): boolean {
  return coupon !== null && (coupon.maxRedemptions !== null || isFundedPerBuyer(coupon));
}

function isFundedPerBuyer({ fundedBy, maxPerBuyer }: CouponRow): boolean {
  return fundedBy === 'platform' && maxPerBuyer !== null;
}

/** Without a mail server nobody can verify an address, so signing in has to do. */
async function isVerified({ db, mailer }: Deps, { user }: Shopper): Promise<boolean> {
  return user !== null && (mailer === null || (await isEmailVerified(db, user.id)));
}

import type { NewCheckout } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { AppError, invalidField } from '../../../infra/errors';
import type { CallingKey } from '../../../infra/http/handler';
import { mayUseKey } from '../../../infra/http/key-access';
import { say } from '../../../infra/words';
import { findOffersFor } from '../../catalogue';

/** An API key has no cart, and a shop's key can sell only that shop's products. */
export async function checkCaller(
  deps: Deps,
  key: CallingKey | null,
  request: NewCheckout,
): Promise<void> {
  checkReturnUrls(deps, key, request);
  if (!key) return;
  if (!request.items) throw invalidField('items', say('access.key.noCart'));
  if (!key.sellerId) return;
  const offers = await findOffersFor(deps.db, request.items);
  if ([...offers.values()].some(({ seller }) => seller.id !== key.sellerId)) {
    throw new AppError('key_not_allowed', say('checkout.othersGoods'));
  }
}

/** Prevents an open redirect from one of our payment pages to someone else's site. */
function checkReturnUrls({ publicUrl }: Deps, key: CallingKey | null, request: NewCheckout): void {
  for (const field of ['successUrl', 'cancelUrl'] as const) {
    const url = request[field];
    if (!url || key?.kind === 'secret') continue;
    if (!key) throw invalidField(field, say('checkout.returnNeedsKey'));
    const { origin } = new URL(url);
    if (!mayUseKey(publicUrl, key, origin)) {
      throw invalidField(field, say('access.key.unlistedOrigin', { origin }));
    }
  }
}

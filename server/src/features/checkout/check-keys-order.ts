import type { NewCheckout } from '@markethall/shared';
import type { Queryable } from '../../infra/db/database';
import { AppError, invalidField } from '../../infra/errors';
import type { CallingKey } from '../../infra/http/handler';
import { say } from '../../infra/words';
import { findOffers } from '../catalogue/offers';

/** A key has no cart, and a shop's key sells that shop's goods alone. */
export async function checkKeysOrder(
  db: Queryable,
  { sellerId }: CallingKey,
  { items }: NewCheckout,
): Promise<void> {
  if (!items) throw invalidField('items', say('access.key.noCart'));
  if (!sellerId) return;
  const offers = await findOffers(
    db,
    items.map(({ variantId }) => variantId),
  );
  if ([...offers.values()].some(({ seller }) => seller.id !== sellerId)) {
    throw new AppError('key_not_allowed', say('checkout.othersGoods'));
  }
}

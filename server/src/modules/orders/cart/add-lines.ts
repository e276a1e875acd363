import { MAX_QUANTITY, type NewCartItem } from '@markethall/shared';
import type { Queryable } from '../../../infra/db/database';
import { AppError, invalidField } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { say } from '../../../infra/words';
import { canBeSold, describeHoliday, findOffersFor, nameOf, type Offer } from '../../catalogue';
import type { CartLine } from './tables';

/**
 * Returns the lines with these items added. Sold-out items and the buyer's own products are allowed
 * in: the cart flags them and suggests other shops.
 */
export async function withItems(
  db: Queryable,
  lines: CartLine[],
  items: NewCartItem[],
): Promise<CartLine[]> {
  return withOffered(lines, items, await findOffersFor(db, items));
}

export function withOffered(
  lines: CartLine[],
  items: NewCartItem[],
  offers: Map<string, Offer>,
): CartLine[] {
  const byVariant = new Map(lines.map((line) => [line.variantId, line]));

  for (const { variantId, quantity, unitPrice } of items) {
    const offer = offers.get(variantId);
    if (!offer || !canBeSold(offer)) {
      throw new AppError('product_unavailable', say('cart.notOnSale'));
    }
    if (offer.seller.isOnHoliday) throw new AppError('product_unavailable', describeHoliday(offer));
    if (offer.variant.interval) {
      throw invalidField('variantId', say('cart.subscriptionAlone', { name: nameOf(offer) }));
    }

    const existing = byVariant.get(variantId);
    const inCart = existing?.isSavedForLater ? undefined : existing;
    const total = (inCart?.quantity ?? 0) + quantity;
    if (total > MAX_QUANTITY)
      throw invalidField('quantity', say('cart.tooManyOfOne', { max: MAX_QUANTITY }));
    byVariant.set(variantId, {
      id: inCart?.id ?? newId('line'),
      variantId,
      quantity: total,
      seenPrice: unitPrice ?? inCart?.seenPrice ?? offer.variant.price,
      isSavedForLater: false,
    });
  }
  return [...byVariant.values()];
}

import { MAX_LINES, MAX_QUANTITY, type WantedItem } from '@markethall/shared';
import { formatMoney, sum } from '@markethall/shared/money';
import { groupBy } from '../../infra/collections';
import type { Queryable } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { cartIdOf, problemOf, stockFor, type Shopper, type Standing } from '../cart/shopper';
import { findLines } from '../cart/store';
import { canBeSold, findOffers, nameOf, type Offer } from '../catalogue/offers';
import type { Report } from './obstacles';

export interface WantedLine {
  offer: Offer;
  quantity: number;
  cartLineId: string | null;
}

type Wish = WantedItem & { id?: string; seenPrice?: number };

/** The items asked for, or else the cart's, in their order and without what is not on sale. */
export async function findWantedLines(
  { db, currency }: Deps,
  { shopper, standing, items }: { shopper: Shopper; standing: Standing; items?: WantedItem[] },
  report: Report,
): Promise<WantedLine[]> {
  const wishes: Wish[] = items ? addUpRepeats(items) : await findInCart(db, shopper);
  if (wishes.length === 0) report('cart_empty', 'items', 'Your cart is empty.');
  if (wishes.length > MAX_LINES)
    report(
      'limit_reached',
      'items',
      `An order has at most ${MAX_LINES} lines. Save some for later.`,
    );
  const offers = await findOffers(
    db,
    wishes.map(({ variantId }) => variantId),
  );

  return wishes.flatMap((wish) => {
    const offer = offers.get(wish.variantId);
    const problem = offer && problemOf(offer, wish, standing);
    if (!offer || !canBeSold(offer) || problem === 'not_found') {
      // Only someone who has it in their cart may learn what it was.
      const name = offer && wish.id ? nameOf(offer) : 'Something in this order';
      report('product_unavailable', 'items', `${name} is not on sale.`);
      return [];
    }

    const [name, sellerId] = [nameOf(offer), offer.seller.id];
    if (wish.quantity > MAX_QUANTITY)
      report('invalid_input', 'items', `Buy at most ${MAX_QUANTITY} of one thing.`, sellerId);
    if (problem === 'own_item')
      report(
        'own_product',
        'items',
        `${name} is from your own shop, so you cannot buy it.`,
        sellerId,
      );
    if (problem === 'unavailable')
      report(
        'out_of_stock',
        'items',
        describeShortage(offer, stockFor(offer, standing) ?? 0),
        sellerId,
      );
    if (problem === 'price_changed') {
      report(
        'price_changed',
        'items',
        `${name} now costs ${formatMoney(offer.variant.price, currency)}. Accept that in your cart.`,
        sellerId,
      );
    }
    return [{ offer, quantity: wish.quantity, cartLineId: wish.id ?? null }];
  });
}

export function describeShortage(offer: Offer, left: number): string {
  return `${nameOf(offer)} ${left === 0 ? 'is sold out' : `has only ${left} left`}.`;
}

function addUpRepeats(items: WantedItem[]): WantedItem[] {
  return [...groupBy(items, ({ variantId }) => variantId)].map(([variantId, repeats]) => ({
    variantId,
    quantity: sum(repeats.map(({ quantity }) => quantity)),
  }));
}

async function findInCart(db: Queryable, shopper: Shopper): Promise<Wish[]> {
  const cartId = cartIdOf(shopper);
  const lines = cartId ? await findLines(db, cartId) : [];
  return lines.filter(({ isSavedForLater }) => !isSavedForLater);
}

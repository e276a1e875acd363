import type { Cart, CartItem, Listing } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { groupBy } from '../../../infra/collections';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { findOffersByBarcode, findOffersFor, type Offer, toListing } from '../../catalogue';
import {
  cartIdOf,
  problemOf,
  readShopperContext,
  type Shopper,
  type ShopperContext,
  stockFor,
} from './shopper';
import { findLines } from './store';
import type { CartLine } from './tables';

const ALTERNATIVES_SHOWN = 3;
const ALTERNATIVES_CONSIDERED = 50;

export async function readCart(deps: Deps, shopper: Shopper): Promise<Cart> {
  const cartId = cartIdOf(shopper);
  const lines = cartId ? await findLines(deps.db, cartId) : [];
  return toCart(deps, shopper, lines, await findOffersFor(deps.db, lines));
}

export async function toCart(
  { db, currency }: Deps,
  shopper: Shopper,
  lines: CartLine[],
  offers: Map<string, Offer>,
): Promise<Cart> {
  const cart: Cart = { currency, items: [], savedForLater: [], subtotal: 0 };
  if (lines.length === 0) return cart;

  const context = await readShopperContext(db, shopper);
  for (const line of lines) {
    const offer = offers.get(line.variantId);
    if (offer)
      cart[line.isSavedForLater ? 'savedForLater' : 'items'].push(
        await toItem(db, line, offer, context),
      );
  }
  return {
    ...cart,
    items: [...groupBy(cart.items, ({ shop }) => shop.id).values()].flat(),
    subtotal: sum(cart.items.map(({ unitPrice, quantity }) => unitPrice * quantity)),
  };
}

async function toItem(
  db: Queryable,
  line: CartLine,
  offer: Offer,
  context: ShopperContext,
): Promise<CartItem> {
  const { id, quantity, seenPrice } = line;
  const problem = problemOf(offer, line, context);
  const isAvailable = problem === null || problem === 'price_changed';
  return {
    id,
    ...toListing(offer),
    stock: stockFor(offer, context),
    quantity,
    previousPrice: seenPrice === offer.variant.price ? null : seenPrice,
    problem,
    alternatives: isAvailable ? [] : await findAlternatives(db, offer, quantity, context),
  };
}

async function findAlternatives(
  db: Queryable,
  { variant }: Offer,
  quantity: number,
  context: ShopperContext,
): Promise<Listing[]> {
  if (!variant.barcode) return [];
  const offers = await findOffersByBarcode(db, variant.barcode, ALTERNATIVES_CONSIDERED);
  return offers
    .filter((offer) => problemOf(offer, { quantity }, context) === null)
    .slice(0, ALTERNATIVES_SHOWN)
    .map(toListing);
}

/** The shopper's cart lines, without those that are saved for later. */
export async function findLinesToBuy(db: Queryable, shopper: Shopper): Promise<CartLine[]> {
  const cartId = cartIdOf(shopper);
  const lines = cartId ? await findLines(db, cartId) : [];
  return lines.filter(({ isSavedForLater }) => !isSavedForLater);
}

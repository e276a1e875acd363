import {
  type Cart,
  type CartFill,
  type CartItemChange,
  MAX_LINES,
  type NewCartItem,
} from '@markethall/shared';
import { foundRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError, notFound } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { findOffersByBarcode, findOffersFor } from '../../catalogue';
import { withItems, withOffered } from './add-lines';
import { readCart, toCart } from './read-cart';
import { cartIdOf, readShopperContext, type Shopper, stockFor } from './shopper';
import { changeLines, insertLines } from './store';
import type { CartLine } from './tables';

export async function addItems(deps: Deps, shopper: Shopper, items: NewCartItem[]): Promise<Cart> {
  const { db } = deps;
  if (!shopper.isNew || !shopper.guestKey) {
    return editCart(deps, shopper, (lines, tx) => withItems(tx, lines, items));
  }
  // This request created the cart, so there is nothing to lock or read first.
  const offers = await findOffersFor(db, items);
  const lines = withOffered([], items, offers);
  await insertLines(db, shopper.guestKey, lines);
  return toCart(deps, shopper, lines, offers);
}

export function replaceItems(deps: Deps, shopper: Shopper, items: NewCartItem[]): Promise<Cart> {
  return editCart(deps, shopper, async (lines, tx) => {
    // Keep the ids of lines that stay, because a checkout in progress may refer to them.
    const ids = new Map(
      lines.filter((line) => !isSaved(line)).map(({ variantId, id }) => [variantId, id]),
    );
    const replaced = await withItems(tx, lines.filter(isSaved), items);
    return replaced.map((line) => ({ ...line, id: ids.get(line.variantId) ?? line.id }));
  });
}

export function removeItem(deps: Deps, shopper: Shopper, itemId: string): Promise<Cart> {
  return editCart(deps, shopper, (lines) => takeOut(lines, itemId).others);
}

export function changeItem(
  deps: Deps,
  shopper: Shopper,
  itemId: string,
  change: CartItemChange,
): Promise<Cart> {
  return editCart(deps, shopper, (lines, tx) => {
    const { line, others } = takeOut(lines, itemId);
    const {
      variantId = line.variantId,
      quantity = line.quantity,
      unitPrice,
      savedForLater = line.isSavedForLater,
    } = change;
    if (variantId !== line.variantId)
      return withItems(tx, others, [{ variantId, quantity, unitPrice }]);
    return [
      ...others,
      { ...line, quantity, seenPrice: unitPrice ?? line.seenPrice, isSavedForLater: savedForLater },
    ];
  });
}

/** Adds a quantity of one barcode, using up the cheapest offer's stock first, then the next. */
export async function fillCart(
  deps: Deps,
  shopper: Shopper,
  { barcode, quantity }: CartFill,
): Promise<Cart & { missing: number }> {
  const offers = await findOffersByBarcode(deps.db, barcode, MAX_LINES);
  const context = await readShopperContext(deps.db, shopper);
  let missing = quantity;

  const cart = await editCart(deps, shopper, (lines, tx) => {
    const items: NewCartItem[] = [];
    for (const offer of offers.filter(({ seller }) => !context.ownShopIds.includes(seller.id))) {
      const inCart =
        lines.find((line) => line.variantId === offer.variant.id && !isSaved(line))?.quantity ?? 0;
      const taken = Math.min(missing, (stockFor(offer, context) ?? Infinity) - inCart);
      if (taken <= 0) continue;
      items.push({ variantId: offer.variant.id, quantity: taken });
      missing -= taken;
    }
    return withItems(tx, lines, items);
  });
  return { ...cart, missing };
}

async function editCart(
  deps: Deps,
  shopper: Shopper,
  edit: (lines: CartLine[], tx: Transaction) => CartLine[] | Promise<CartLine[]>,
): Promise<Cart> {
  const cartId = cartIdOf(shopper);
  if (!cartId) throw notFound('cart');
  await deps.db.transaction((tx) =>
    changeLines(tx, cartId, async (before) => withinLimits(before, await edit(before, tx))),
  );
  return readCart(deps, shopper);
}

/**
 * Merging carts at sign-in can exceed the limit, so only changes that grow the cart are refused.
 */
function withinLimits(before: CartLine[], after: CartLine[]): CartLine[] {
  for (const saved of [false, true]) {
    const count = (lines: CartLine[]): number =>
      lines.filter((line) => isSaved(line) === saved).length;
    if (count(after) > Math.max(MAX_LINES, count(before))) {
      throw new AppError(
        'limit_reached',
        say(saved ? 'cart.savedFull' : 'cart.full', { max: MAX_LINES }),
      );
    }
  }
  return after;
}

function takeOut(lines: CartLine[], itemId: string): { line: CartLine; others: CartLine[] } {
  const line = foundRow(
    lines.filter(({ id }) => id === itemId),
    'cartItem',
  );
  return { line, others: lines.filter((other) => other !== line) };
}

function isSaved({ isSavedForLater }: CartLine): boolean {
  return isSavedForLater;
}

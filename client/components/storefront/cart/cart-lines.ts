import type { Cart, CartItem, CartItemChange, Listing, ShopName } from '@markethall/shared';
import { sum } from '@markethall/shared/money';

/**
 * The id prefix of an optimistic line that the server has not saved yet. It sorts last, as a new id
 * does.
 */
const UNSAVED = '~';

export function isUnsaved({ id }: CartItem): boolean {
  return id.startsWith(UNSAVED);
}

export function countOf(items: CartItem[]): number {
  return sum(items.map(({ quantity }) => quantity));
}

export function subtotalOf(items: CartItem[]): number {
  return sum(items.map(({ unitPrice, quantity }) => unitPrice * quantity));
}

export function byShop(items: CartItem[]): { shop: ShopName; items: CartItem[] }[] {
  const shops = new Map(items.map(({ shop }) => [shop.id, shop]));
  return [...shops.values()].map((shop) => ({
    shop,
    items: items.filter((item) => item.shop.id === shop.id),
  }));
}

export function withoutLine(cart: Cart, id: string): Cart {
  const others = (items: CartItem[]): CartItem[] => items.filter((item) => item.id !== id);
  return arrange(cart, others(cart.items), others(cart.savedForLater));
}

export function cleared(cart: Cart): Cart {
  return arrange(cart, [], cart.savedForLater);
}

export function withChange(cart: Cart, id: string, change: CartItemChange): Cart {
  const line = [...cart.items, ...cart.savedForLater].find((item) => item.id === id);
  if (!line) return cart;
  const { items, savedForLater } = withoutLine(cart, id);
  const next = changed(line, change);
  return (change.savedForLater ?? cart.savedForLater.includes(line))
    ? arrange(cart, items, [...savedForLater, next])
    : arrange(cart, [...items, next], savedForLater);
}

export function withReplacement(cart: Cart, line: CartItem, offer: Listing): Cart {
  const rest = withoutLine(cart, line.id);
  const existing = rest.items.find(({ variantId }) => variantId === offer.variantId);
  if (existing)
    return withChange(rest, existing.id, { quantity: existing.quantity + line.quantity });

  const fresh = { id: UNSAVED + line.id, previousPrice: null, problem: null, alternatives: [] };
  return arrange(cart, [...rest.items, { ...line, ...offer, ...fresh }], rest.savedForLater);
}

function changed(
  line: CartItem,
  { quantity = line.quantity, unitPrice }: CartItemChange,
): CartItem {
  const previousPrice = unitPrice === line.unitPrice ? null : line.previousPrice;
  const stock = line.stock ?? Infinity;
  const isRestocked = line.problem === 'unavailable' && stock < line.quantity && stock >= quantity;
  if (line.problem !== 'price_changed' && !isRestocked) return { ...line, quantity, previousPrice };

  const problem = previousPrice === null ? null : 'price_changed';
  return { ...line, quantity, previousPrice, problem, alternatives: [] };
}

/** Sorts as the server does, so that nothing moves when its response arrives. */
function arrange(cart: Cart, items: CartItem[], saved: CartItem[]): Cart {
  const oldestFirst = (a: CartItem, b: CartItem): number => (a.id < b.id ? -1 : 1);
  return {
    ...cart,
    items: byShop(items.toSorted(oldestFirst)).flatMap((group) => group.items),
    savedForLater: saved.toSorted(oldestFirst),
    subtotal: subtotalOf(items),
  };
}

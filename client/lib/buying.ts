import type { ShopName, Variant, Viewer } from '@markethall/shared';
import { MAX_QUANTITY } from '@markethall/shared/constants';

type Stocked = Pick<Variant, 'stock' | 'interval'>;

export function isSoldOut({ stock }: Pick<Variant, 'stock'>): boolean {
  return stock !== null && stock <= 0;
}

export function maxQuantity({ stock, interval }: Stocked): number {
  return interval ? 1 : Math.max(1, Math.min(stock ?? MAX_QUANTITY, MAX_QUANTITY));
}

/** Parses a typed quantity and clamps it to what can be bought. */
export function buyableQuantity(text: string | undefined, variant: Stocked): number {
  return Math.min(Math.max(Math.trunc(Number(text)) || 1, 1), maxQuantity(variant));
}

export function isOwnShop(viewer: Viewer, shop: ShopName): boolean {
  return viewer.shops.some(({ id }) => id === shop.id);
}

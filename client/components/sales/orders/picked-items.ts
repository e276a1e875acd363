import type { ItemCount } from '@markethall/shared';

/** Typed quantities by item id. Unselected items have no entry. */
export type Picked = Partial<Record<string, string>>;

export function fieldOf(itemId: string): string {
  return `quantity.${itemId}`;
}

export function pickAll(available: ItemCount[]): Picked {
  return Object.fromEntries(available.map(({ itemId, quantity }) => [itemId, String(quantity)]));
}

/** The items for which `typed` returns a quantity above zero. */
export function pickedLines(
  available: ItemCount[],
  typed: (itemId: string) => string | undefined,
): ItemCount[] {
  return available
    .map(({ itemId }) => ({ itemId, quantity: Number(typed(itemId)) }))
    .filter(({ quantity }) => quantity > 0);
}

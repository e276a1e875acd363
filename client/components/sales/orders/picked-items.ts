import type { ItemCount } from '@markethall/shared';

/** Quantities as they are typed, by item. An item that is not picked has none. */
export type Picked = Partial<Record<string, string>>;

export function fieldOf(itemId: string): string {
  return `quantity.${itemId}`;
}

export function pickAll(available: ItemCount[]): Picked {
  return Object.fromEntries(available.map(({ itemId, quantity }) => [itemId, String(quantity)]));
}

/** The lines that `typed` gives a quantity for. */
export function pickedLines(
  available: ItemCount[],
  typed: (itemId: string) => string | undefined,
): ItemCount[] {
  return available
    .map(({ itemId }) => ({ itemId, quantity: Number(typed(itemId)) }))
    .filter(({ quantity }) => quantity > 0);
}

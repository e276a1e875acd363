// on hand = available + reserved − shortfall
import type { NewVariant } from '@markethall/shared';
import type { VariantRow } from '../products/tables';

type Levels = Pick<VariantRow, 'stock' | 'reserved' | 'shortfall'>;

export const UNLIMITED: Levels = { stock: null, reserved: 0, shortfall: 0 };

export function onHandOf({ stock, reserved, shortfall }: Levels): number | null {
  return stock === null ? null : stock + reserved - shortfall;
}

/** A seller can set what is available or what is on hand. Only orders change what is reserved. */
export function levelsAfter(
  before: Levels,
  { stock, onHand }: Pick<NewVariant, 'stock' | 'onHand'>,
): Levels {
  const { reserved, shortfall } = before;
  if (stock === before.stock || (stock === undefined && onHand === undefined))
    return { stock: before.stock, reserved, shortfall };
  if (stock !== undefined || typeof onHand !== 'number')
    return { stock: stock ?? null, reserved, shortfall: 0 };
  return {
    stock: Math.max(0, onHand - reserved),
    reserved,
    shortfall: Math.max(0, reserved - onHand),
  };
}

import { split } from '@markethall/shared/money';
import { say } from '../../../../infra/words';
import { type ParseContext, warn } from '../row';
import type { DraftVariant } from './format';

/** Splits a product's quantity between its variants, because copying it to each would oversell. */
export function shareStock(
  context: ParseContext,
  row: number,
  stock: number,
  variants: DraftVariant[],
): void {
  if (variants.length === 0) return;
  const shares = split(
    Math.min(stock, Number.MAX_SAFE_INTEGER),
    variants.map(() => 1),
  );
  for (const [index, variant] of variants.entries()) variant.stock = shares[index];
  if (variants.length > 1 && stock > 0) {
    warn(context, row, say('imports.rows.stockSpread', { stock, count: variants.length }));
  }
}

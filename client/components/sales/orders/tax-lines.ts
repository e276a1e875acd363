import type { OrderPart } from '@markethall/shared';

export type Taxed = Pick<OrderPart, 'tax' | 'taxIncluded'> & Partial<Pick<OrderPart, 'taxRate'>>;

export interface TaxLine {
  /** Null for tax whose rate is not known. */
  rate: OrderPart['taxRate'];
  amount: number;
}

/** Groups tax by name and rate, separating tax added to prices from tax included in them. */
export function taxLines(parts: Taxed[]): { added: TaxLine[]; included: TaxLine[] } {
  return {
    added: byRate(parts, ({ tax, taxIncluded }) => tax - taxIncluded),
    included: byRate(parts, ({ taxIncluded }) => taxIncluded),
  };
}

function byRate(parts: Taxed[], amountOf: (part: Taxed) => number): TaxLine[] {
  const lines = new Map<string, TaxLine>();
  for (const part of parts.filter((one) => amountOf(one) > 0)) {
    const rate = part.taxRate ?? null;
    const key = rate ? `${rate.percent} ${rate.name}` : '';
    lines.set(key, { rate, amount: (lines.get(key)?.amount ?? 0) + amountOf(part) });
  }
  return [...lines.values()];
}

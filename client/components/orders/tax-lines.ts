import type { OrderPart } from '@markethall/shared';

export type Taxed = Pick<OrderPart, 'tax' | 'taxIncluded'> & Partial<Pick<OrderPart, 'taxRate'>>;

export interface TaxLine {
  label: string;
  amount: number;
}

/** Tax by name and rate: what is added to the prices, and what is inside them. */
export function taxLines(parts: Taxed[]): { added: TaxLine[]; included: TaxLine[] } {
  return {
    added: byRate(parts, ({ tax, taxIncluded }) => tax - taxIncluded),
    included: byRate(parts, ({ taxIncluded }) => taxIncluded),
  };
}

function byRate(parts: Taxed[], amountOf: (part: Taxed) => number): TaxLine[] {
  const amounts = new Map<string, number>();
  for (const part of parts.filter((one) => amountOf(one) > 0)) {
    const label = part.taxRate ? `${part.taxRate.name} (${part.taxRate.percent}%)` : 'Tax';
    amounts.set(label, (amounts.get(label) ?? 0) + amountOf(part));
  }
  return [...amounts].map(([label, amount]) => ({ label, amount }));
}

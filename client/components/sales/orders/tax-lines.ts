import type { OrderPart } from '@markethall/shared';

export type Taxed = Pick<OrderPart, 'tax' | 'taxIncluded'> & Partial<Pick<OrderPart, 'taxRate'>>;

export interface TaxLine {
  /** Null for tax whose rate is not known. */
  rate: OrderPart['taxRate'];
  amount: number;
}

/** Groups tax by name and rate, separating tax added to prices from tax included in them. */
export function taxLines(sellerOrders: Taxed[]): { added: TaxLine[]; included: TaxLine[] } {
  return {
    added: byRate(sellerOrders, ({ tax, taxIncluded }) => tax - taxIncluded),
    included: byRate(sellerOrders, ({ taxIncluded }) => taxIncluded),
  };
}

function byRate(sellerOrders: Taxed[], amountOf: (sellerOrder: Taxed) => number): TaxLine[] {
  const lines = new Map<string, TaxLine>();
  for (const sellerOrder of sellerOrders.filter((one) => amountOf(one) > 0)) {
    const rate = sellerOrder.taxRate ?? null;
    const key = rate ? `${rate.percent} ${rate.name}` : '';
    lines.set(key, { rate, amount: (lines.get(key)?.amount ?? 0) + amountOf(sellerOrder) });
  }
  return [...lines.values()];
}

import { currencyRules, percentOf, sum } from '@markethall/shared/money';
import { groupBy } from '../../infra/collections';

export interface Line {
  sellerId: string;
  unitPrice: number;
  quantity: number;
  /** A free trial, which takes off the whole first period. */
  isTrial: boolean;
}

export interface Terms {
  currency: string;
  commissionPercent: number;
}

/** What one seller's lines come to. */
export interface PricedPart<Item extends Line> {
  sellerId: string;
  lines: Item[];
  subtotal: number;
  discount: number;
  shipping: number;
  tax: number;
  total: number;
  commission: number;
  sellerShare: number;
}

/** The one place where an order is priced. docs/money.md gives the rules. */
export function priceOrder<Item extends Line>(lines: Item[], terms: Terms): PricedPart<Item>[] {
  const { step } = currencyRules(terms.currency);
  return [...groupBy(lines, ({ sellerId }) => sellerId)].map(([sellerId, own]) => {
    const subtotal = sum(own.map(amountOf));
    const discount = sum(own.filter(({ isTrial }) => isTrial).map(amountOf));
    const total = subtotal - discount;
    const commission = percentOf(total, terms.commissionPercent, step);
    const amounts = { subtotal, discount, shipping: 0, tax: 0, total, commission };
    return { sellerId, lines: own, ...amounts, sellerShare: total - commission };
  });
}

function amountOf({ unitPrice, quantity }: Line): number {
  return unitPrice * quantity;
}

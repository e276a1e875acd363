// Orders, renewals, refunds and chargebacks are lists of typed amounts. Every total is a sum of them.
import { proportion, split, sum } from '@markethall/shared/money';

/** Amounts are never negative. The type decides whether one adds to the total. */
export type AmountLine = {
  /** The order item that it is for. Null for shipping, its tax, and a promotion. */
  itemId: string | null;
  amount: number;
} & (
  | { type: 'goods' | 'discount' | 'shipping' | 'buyer_fee' | 'commission' }
  | { type: 'tax'; percent: number; isIncluded: boolean; collectedBy: 'seller' }
  /** What the marketplace pays the seller for a coupon that it funds. */
  | { type: 'promotion' }
  /** The part of a chargeback that exceeds what was left of the order. */
  | { type: 'excess' }
);

/** Always `total = sellerShare + commission + buyerFee - platformFunded`. */
export interface Amounts {
  subtotal: number;
  discount: number;
  shipping: number;
  tax: number;
  taxIncluded: number;
  buyerFee: number;
  total: number;
  commission: number;
  sellerShare: number;
  platformFunded: number;
}

export function totalsOf(lines: AmountLine[]): Amounts {
  const price = netOf(priceLinesOf(lines));
  const buyerFee = sumOf(lines, 'buyer_fee');
  const commission = sumOf(lines, 'commission');
  const platformFunded = sumOf(lines, 'promotion');
  return {
    subtotal: sumOf(lines, 'goods'),
    discount: sumOf(lines, 'discount'),
    shipping: sumOf(lines, 'shipping'),
    tax: sumOf(lines, 'tax'),
    taxIncluded: sumOf(lines.filter(isIncludedTax), 'tax'),
    buyerFee,
    total: price + buyerFee,
    commission,
    sellerShare: price + platformFunded - commission,
    platformFunded,
  };
}

export function sumOf(lines: AmountLine[], type: AmountLine['type']): number {
  return sum(lines.map((line) => (line.type === type ? line.amount : 0)));
}

/** The lines that make up the shop's price, without those between it and the marketplace. */
export function priceLinesOf(lines: AmountLine[]): AmountLine[] {
  return lines.filter(({ type }) => !['buyer_fee', 'commission', 'promotion'].includes(type));
}

/** Adds up lines, subtracting discounts and leaving out tax that is already in a price. */
export function netOf(lines: AmountLine[]): number {
  return sum(lines.map((line) => signOf(line) * line.amount));
}

/** Shrinks or grows the lines in proportion, so that their net is exactly `net`. */
export function scaleLines(lines: AmountLine[], net: number): AmountLine[] {
  const whole = netOf(lines);
  if (whole === net) return lines;
  const others = lines
    .filter((line) => signOf(line) < 1)
    .map((line) => ({ ...line, amount: proportion(line.amount, net, whole) }));
  const charges = lines.filter((line) => signOf(line) === 1);
  const shares = split(
    net - netOf(others),
    charges.map(({ amount }) => amount),
  );
  return addLines(
    charges.map((line, index) => ({ ...line, amount: shares[index] ?? 0 })),
    others,
  );
}

/** Adds or subtracts lines of the same type and item. Lines that come to zero are left out. */
export function addLines(lines: AmountLine[], more: AmountLine[], sign: 1 | -1 = 1): AmountLine[] {
  const sums = new Map(lines.map((line) => [keyOf(line), line]));
  for (const line of more) {
    const before = sums.get(keyOf(line))?.amount ?? 0;
    sums.set(keyOf(line), { ...line, amount: before + sign * line.amount });
  }
  return [...sums.values()].filter(({ amount }) => amount > 0);
}

function keyOf({ type, itemId }: AmountLine): string {
  return `${type} ${itemId}`;
}

function signOf(line: AmountLine): number {
  if (line.type === 'discount') return -1;
  return isIncludedTax(line) ? 0 : 1;
}

function isIncludedTax(line: AmountLine): boolean {
  return line.type === 'tax' && line.isIncluded;
}

import type { FundedBy } from '@markethall/shared';
import {
  currencyRules,
  percentInside,
  percentOf,
  percentsOf,
  split,
  sum,
} from '@markethall/shared/money';

export interface Line {
  unitPrice: number;
  quantity: number;
  commissionPercent: number;
}

/** The lines bought from one shop, with that shop's shipping cost and tax rate. */
export interface Basket<Item extends Line = Line> {
  sellerId: string;
  lines: Item[];
  shipping: number;
  taxRate: { percent: number; inclusive: boolean; onShipping: boolean } | null;
}

export interface Discount {
  /** Null if the discount applies to every shop. */
  sellerId: string | null;
  percentOff: number | null;
  amountOff: number | null;
  fundedBy: FundedBy;
}

/** A line's share of its seller order's amounts. */
export interface LineAmounts {
  discount: number;
  tax: number;
  commission: number;
}

/** Always `total = sellerShare + commission - platformFunded`. */
export interface Amounts {
  subtotal: number;
  discount: number;
  shipping: number;
  tax: number;
  taxIncluded: number;
  total: number;
  commission: number;
  sellerShare: number;
  platformFunded: number;
}

export interface Priced<ShopBasket extends Basket> {
  basket: ShopBasket;
  lines: (ShopBasket['lines'][number] & LineAmounts)[];
  amounts: Amounts;
}

/** The one place where an order is priced. docs/owners/pricing.md gives the rules. */
export function priceOrder<ShopBasket extends Basket>(
  baskets: ShopBasket[],
  discount: Discount | null,
  currency: string,
): Priced<ShopBasket>[] {
  const { step } = currencyRules(currency);
  const discounts = discount ? splitDiscount(baskets, discount, step) : NO_DISCOUNTS;

  return baskets.map((basket) => {
    const priced = priceBasket(basket, discounts, step);
    if (discount?.fundedBy !== 'platform') return priced;

    // The marketplace funds this coupon, so the seller earns what they would without it.
    const full = priceBasket(basket, NO_DISCOUNTS, step);
    const { commission, sellerShare, total } = full.amounts;
    return {
      basket,
      lines: priced.lines.map((line, index) => ({
        ...line,
        commission: full.lines[index]?.commission ?? 0,
      })),
      amounts: {
        ...priced.amounts,
        commission,
        sellerShare,
        platformFunded: total - priced.amounts.total,
      },
    };
  });
}

export function subtotalOf(lines: Line[]): number {
  return sum(lines.map(amountOf));
}

export function linesUnder({ sellerId }: Pick<Discount, 'sellerId'>, baskets: Basket[]): Line[] {
  return baskets
    .filter((basket) => !sellerId || basket.sellerId === sellerId)
    .flatMap(({ lines }) => lines);
}

export function discountOn(
  subtotal: number,
  { percentOff, amountOff }: Discount,
  step: number,
): number {
  return Math.min(subtotal, amountOff ?? percentOf(subtotal, percentOff ?? 0, step));
}

type Discounts = ReadonlyMap<Line, number | undefined>;

const NO_DISCOUNTS: Discounts = new Map();

function splitDiscount(baskets: Basket[], discount: Discount, step: number): Discounts {
  const lines = linesUnder(discount, baskets);
  const shares = split(discountOn(subtotalOf(lines), discount, step), lines.map(amountOf), step);
  return new Map(lines.map((line, index) => [line, shares[index]]));
}

function priceBasket<ShopBasket extends Basket>(
  basket: ShopBasket,
  discounts: Discounts,
  step: number,
): Priced<ShopBasket> {
  const { shipping, taxRate } = basket;
  const discountOf = (line: Line): number => discounts.get(line) ?? 0;
  const discounted = basket.lines.map((line) => amountOf(line) - discountOf(line));

  const taxed = [...discounted, taxRate?.onShipping ? shipping : 0];
  const tax = (taxRate?.inclusive ? percentInside : percentOf)(
    sum(taxed),
    taxRate?.percent ?? 0,
    step,
  );
  const taxes = split(tax, taxed, step);
  const taxIncluded = taxRate?.inclusive ? tax : 0;

  const commissions = percentsOf(
    basket.lines.map((line, index) => ({
      amount: amountOf(line) - discountOf(line) - (taxIncluded && (taxes[index] ?? 0)),
      percent: line.commissionPercent,
    })),
    step,
  );

  const subtotal = subtotalOf(basket.lines);
  const total = sum(discounted) + shipping + tax - taxIncluded;
  const commission = sum(commissions);
  return {
    basket,
    lines: basket.lines.map((line, index) => ({
      ...line,
      discount: discountOf(line),
      tax: taxes[index] ?? 0,
      commission: commissions[index] ?? 0,
    })),
    amounts: {
      subtotal,
      discount: subtotal - sum(discounted),
      shipping,
      tax,
      taxIncluded,
      total,
      commission,
      sellerShare: total - commission,
      platformFunded: 0,
    },
  };
}

function amountOf({ unitPrice, quantity }: Line): number {
  return unitPrice * quantity;
}

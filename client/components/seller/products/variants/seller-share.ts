import type { ShopCommission } from '@markethall/shared';
import { currencyRules, parseDecimalText, percentOf, priceProblem } from '@markethall/shared/money';
import { tidyPath } from '@/components/staff/fields/category-path';

/** The rate for a category as it is typed: its own, or else that of the nearest one above it. */
export function commissionFor({ percent, categories }: ShopCommission, category: string): number {
  const typed = `${tidyPath(category).toLowerCase()} > `;
  const [nearest] = categories
    .filter(({ name }) => typed.startsWith(`${name.toLowerCase()} > `))
    .toSorted((a, b) => b.name.length - a.name.length);
  return nearest?.percent ?? percent;
}

/** What the seller gets of a price that is being typed, or null while it is not one. */
export function sellerShare(
  priceText: string,
  currency: string,
  conventions: string,
  commissionPercent: number,
): number | null {
  const price = parseDecimalText(priceText, currency, conventions);
  if (price === null || priceProblem(price, currency)) return null;
  return price - percentOf(price, commissionPercent, currencyRules(currency).step);
}

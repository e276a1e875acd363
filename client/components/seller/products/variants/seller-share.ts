import { currencyRules, parseDecimalText, percentOf, priceProblem } from '@markethall/shared/money';
import { tidyPath } from '@/components/staff/fields/category-path';

/** The commission rate for a typed category path: its own, or else its nearest ancestor's. */
export function commissionFor(
  { percent, categories }: { percent: number; categories: { name: string; percent: number }[] },
  category: string,
): number {
  const typed = `${tidyPath(category).toLowerCase()} > `;
  const [nearest] = categories
    .filter(({ name }) => typed.startsWith(`${name.toLowerCase()} > `))
    .toSorted((a, b) => b.name.length - a.name.length);
  return nearest?.percent ?? percent;
}

/** The seller's share of a typed price, or null if the price is not valid. */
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

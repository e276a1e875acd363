import type { Facets } from '@markethall/shared';
import { currencyRules } from '@markethall/shared/money';
import type { Format } from './i18n/format';
import type { Translator } from './i18n/translator';
import { linkTo, type SearchView, type Search } from './search';

export interface ActiveFilter {
  label: string;
  /** The change to the search that removes this filter. */
  undo: Search;
}

/** The filters that a buyer has set. The page's own category or shop is not among them. */
export function activeFilters(
  { page, search, currency }: SearchView,
  { trail, shops }: Pick<Facets, 'trail' | 'shops'>,
  t: Translator<'search.filters'>,
  format: Format,
): ActiveFilter[] {
  const { category, shop, billing, minPrice, maxPrice, inStock } = search;
  const filters: ActiveFilter[] = [];
  if (category && page !== 'category')
    filters.push({
      label: trail.at(-1)?.name ?? t('unknownCategory'),
      undo: { category: undefined },
    });
  if (minPrice !== undefined || maxPrice !== undefined)
    filters.push({
      label: priceRangeName(search, currency, t, format),
      undo: { minPrice: undefined, maxPrice: undefined },
    });
  if (shop && page !== 'shop') {
    // The facets omit shops with no matching products, so the name may be missing.
    const name = shops.find(({ slug }) => slug === shop)?.name;
    filters.push({ label: name ?? t('oneShop'), undo: { shop: undefined } });
  }
  if (inStock) filters.push({ label: t('inStock'), undo: { inStock: undefined } });
  if (billing) filters.push({ label: t(`billings.${billing}`), undo: { billing: undefined } });
  return filters;
}

export function linkWithout(view: SearchView, filters: ActiveFilter[]): string {
  return linkTo(
    view,
    filters.reduce<Search>((change, { undo }) => ({ ...change, ...undo }), {}),
  );
}

export function priceRangeName(
  { minPrice, maxPrice }: Search,
  currency: string,
  t: Translator<'search.filters'>,
  format: Format,
): string {
  const { decimals } = currencyRules(currency);
  function money(amount: number): string {
    const digits = amount % 10 ** decimals === 0 ? 0 : decimals;
    return format.number(amount / 10 ** decimals, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  }

  if (maxPrice === undefined)
    return minPrice ? t('prices.from', { min: money(minPrice) }) : t('prices.any');
  const max = money(maxPrice);
  return minPrice ? t('prices.between', { min: money(minPrice), max }) : t('prices.upTo', { max });
}

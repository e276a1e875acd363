import type { ProductFilters } from '@markethall/shared';
import { parseDecimalText, toDecimalText } from '@markethall/shared/money';
import { pathOf, type Query, type SearchParams, single, withQuery } from './urls';

export const BILLINGS = ['once', 'recurring'] as const;
const SORTS = ['relevance', 'newest', 'price_asc', 'price_desc'] as const;

export type Sort = (typeof SORTS)[number];
export type Search = ProductFilters & { sort?: Sort };

/** A list of products, as its address describes it. */
export interface Listing {
  /** On a category's or a shop's own page, that filter is in the path. */
  page: 'search' | 'category' | 'shop';
  search: Search;
  currency: string;
}

export const MAX_QUERY_LENGTH = 200;
const MAX_SLUG_LENGTH = 100;

/** Leaves out whatever the API would refuse, since anything can be typed into an address bar. */
export function readSearch(params: SearchParams, currency: string, locale?: string): Search {
  const price = (name: string): number | undefined =>
    parseDecimalText(single(params[name]) ?? '', currency, locale) ?? undefined;
  const [min, max] = [price('min'), price('max')];
  const isBackwards = min !== undefined && max !== undefined && min > max;
  return {
    q: tidyText(single(params.q), MAX_QUERY_LENGTH),
    category: tidyText(single(params.category), MAX_SLUG_LENGTH),
    shop: tidyText(single(params.shop), MAX_SLUG_LENGTH),
    billing: BILLINGS.find((billing) => billing === single(params.billing)),
    minPrice: isBackwards ? max : min,
    maxPrice: isBackwards ? min : max,
    inStock: single(params.stock) === 'in' || undefined,
    sort: SORTS.find((sort) => sort === single(params.sort)),
  };
}

function tidyText(text: string | undefined, maxLength: number): string | undefined {
  // The cut may leave half of a character.
  return (
    text
      ?.slice(0, maxLength)
      .replace(/[\p{Control}\p{Surrogate}]/gu, ' ')
      .trim() || undefined
  );
}

/** Prices stand in the address as people write them, so a plain form can set them. */
export function addressOf(
  { page, search, currency }: Listing,
  change: Search = {},
): { path: string; query: Query } {
  const { q, category, shop, billing, minPrice, maxPrice, inStock, sort } = {
    ...search,
    ...change,
  };
  const query = {
    q,
    category,
    shop,
    billing,
    min: priceText(minPrice, currency),
    max: priceText(maxPrice, currency),
    stock: inStock ? 'in' : undefined,
    sort,
  };
  if (page === 'category' && category)
    return { path: pathOf('categories', category), query: { ...query, category: undefined } };
  if (page === 'shop' && shop)
    return { path: pathOf('shops', shop), query: { ...query, shop: undefined } };
  return { path: '/search', query };
}

/** Without a locale it is fit for an address, which means the same to every reader. */
export function priceText(
  amount: number | undefined,
  currency: string,
  locale?: string,
): string | undefined {
  return amount === undefined
    ? undefined
    : toDecimalText(amount, currency, locale).replace(/[.,]0+$/, '');
}

/** The listing's first page, after a change. */
export function linkTo(listing: Listing, change: Search): string {
  const { path, query } = addressOf(listing, change);
  return withQuery(path, query);
}

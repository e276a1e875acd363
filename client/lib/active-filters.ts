import type { Facets } from '@markethall/shared';
import { BILLINGS, linkTo, type Listing, priceRangeName, type Search } from './search';

export interface ActiveFilter {
  label: string;
  /** The change that takes it away. */
  undo: Search;
}

/** The filters that a buyer has set. The page's own category or shop is not among them. */
export function activeFilters(
  { page, search, currency }: Listing,
  { trail, shops }: Pick<Facets, 'trail' | 'shops'>,
): ActiveFilter[] {
  const { category, shop, billing, minPrice, maxPrice, inStock } = search;
  const filters: ActiveFilter[] = [];
  if (category && page !== 'category')
    filters.push({
      label: trail.at(-1)?.name ?? 'Unknown category',
      undo: { category: undefined },
    });
  if (minPrice !== undefined || maxPrice !== undefined)
    filters.push({
      label: priceRangeName(search, currency),
      undo: { minPrice: undefined, maxPrice: undefined },
    });
  if (shop && page !== 'shop') {
    // The counts leave out a shop that has nothing to show.
    const name = shops.find(({ slug }) => slug === shop)?.name;
    filters.push({ label: name ?? 'One shop only', undo: { shop: undefined } });
  }
  if (inStock) filters.push({ label: 'In stock', undo: { inStock: undefined } });
  if (billing) filters.push({ label: BILLINGS[billing], undo: { billing: undefined } });
  return filters;
}

export function linkWithout(listing: Listing, filters: ActiveFilter[]): string {
  return linkTo(
    listing,
    filters.reduce<Search>((change, { undo }) => ({ ...change, ...undo }), {}),
  );
}

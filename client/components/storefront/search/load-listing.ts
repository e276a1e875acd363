import type { Facets, ProductCard } from '@markethall/shared';
import { load, loadMarketplace, orNotFound } from '@/lib/api/server';
import { cursorTrail, type PageLinks, pageLinks } from '@/lib/paging';
import { addressOf, type Listing, readSearch } from '@/lib/search';
import type { SearchParams } from '@/lib/urls';

export interface CountedListing {
  listing: Listing;
  facets: Facets;
}

export interface LoadedListing extends CountedListing {
  products: ProductCard[];
  pages: PageLinks;
}

export async function loadListing(
  page: Listing['page'],
  params: SearchParams,
): Promise<LoadedListing> {
  const { currency } = await loadMarketplace();
  const listing = { page, currency, search: readSearch(params, currency) };
  const { sort, ...filters } = listing.search;
  const trail = cursorTrail(params);
  const [{ data, nextCursor }, facets] = await Promise.all([
    load('GET /products', { query: { ...filters, sort, cursor: trail.at(-1) } }),
    load('GET /search/facets', { query: filters }),
  ]).catch(orNotFound);

  const { path, query } = addressOf(listing);
  return { listing, facets, products: data, pages: pageLinks(path, query, trail, nextCursor) };
}

/**
 * Whether the URL filters, sorts or paginates the list. Other parameters, such as campaign tags,
 * are ignored.
 */
export async function isSlice(params: SearchParams): Promise<boolean> {
  const search = readSearch(params, (await loadMarketplace()).currency);
  return (
    cursorTrail(params).length > 0 || Object.values(search).some((value) => value !== undefined)
  );
}

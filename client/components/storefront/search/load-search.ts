import type { Facets, ProductCard } from '@markethall/shared';
import { load, loadMarketplace, orNotFound } from '@/lib/api/server';
import { cursorTrail, type PageLinks, pageLinks } from '@/lib/paging';
import { searchUrl, type SearchView, readSearch } from '@/lib/search';
import type { SearchParams } from '@/lib/urls';

export interface FacetedSearch {
  view: SearchView;
  facets: Facets;
}

export interface LoadedSearch extends FacetedSearch {
  products: ProductCard[];
  pages: PageLinks;
}

export async function loadSearch(
  page: SearchView['page'],
  params: SearchParams,
): Promise<LoadedSearch> {
  const { currency } = await loadMarketplace();
  const view = { page, currency, search: readSearch(params, currency) };
  const { sort, ...filters } = view.search;
  const trail = cursorTrail(params);
  const [{ data, nextCursor }, facets] = await Promise.all([
    load('GET /products', { query: { ...filters, sort, cursor: trail.at(-1) } }),
    load('GET /search/facets', { query: filters }),
  ]).catch(orNotFound);

  const { path, query } = searchUrl(view);
  return { view, facets, products: data, pages: pageLinks(path, query, trail, nextCursor) };
}

/**
 * Whether the URL filters, sorts or paginates the list. Other parameters, such as campaign tags,
 * are ignored.
 */
export async function isFilteredOrPaged(params: SearchParams): Promise<boolean> {
  const search = readSearch(params, (await loadMarketplace()).currency);
  return (
    cursorTrail(params).length > 0 || Object.values(search).some((value) => value !== undefined)
  );
}

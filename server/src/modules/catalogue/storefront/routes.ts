import type { favouritesApi, ProductFilters, searchApi, storefrontApi } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { notFound } from '../../../infra/errors';
import type { HandlersOf } from '../../../infra/http/handler';
import { isSeenBy, maySee, narrowFilters } from '../../people';
import {
  addFavourite,
  listFavouriteIds,
  listFavourites,
  removeFavourite,
} from '../favourites/favourites';
import { browseOffers } from '../products/offers';
import { getProductOnSale } from '../products/queries';
import { countFacets } from '../search/facets';
import { interpret, type Search } from '../search/interpret';
import { suggest } from '../search/suggest';
import { browseCategories, getCategory } from './browse-categories';
import { browseProducts } from './browse-products';
import { browseShops, getShop } from './browse-shops';
import { findRelated } from './related';
import { listSitemapPart, listSitemapStarts } from './sitemap';

export const routes: HandlersOf<typeof storefrontApi & typeof searchApi & typeof favouritesApi> = {
  'GET /products': async (deps, { query, apiKey }) =>
    browseProducts(deps, await narrowFilters(deps.db, apiKey, query), await searchOf(deps, query)),
  'GET /products/:idOrSlug': async (deps, { params, apiKey }) => {
    const product = await getProductOnSale(deps, params.idOrSlug);
    if (!maySee(apiKey, product.shop.id)) throw notFound('product');
    return product;
  },
  'GET /products/:idOrSlug/related': async (deps, { params }) => ({
    data: await findRelated(deps, params.idOrSlug),
  }),
  'GET /offers': ({ db }, { query }) => browseOffers(db, query),

  'GET /search/facets': async (deps, { query }) =>
    countFacets(deps.db, query, await searchOf(deps, query)),
  'GET /search/suggestions': (deps, { query }) => suggest(deps, query.q),

  'GET /categories': ({ db }, { query }) => browseCategories(db, query),
  'GET /categories/:slug': ({ db }, { params }) => getCategory(db, params.slug),
  'GET /shops': ({ db }, { query }) => browseShops(db, query),
  'GET /shops/:idOrSlug': ({ db }, { params, apiKey }) =>
    getShop(db, params.idOrSlug, isSeenBy(apiKey)),

  'GET /sitemap': async ({ db }) => ({ starts: await listSitemapStarts(db) }),
  'GET /sitemap/:start': async ({ db }, { params }) => ({
    products: await listSitemapPart(db, params.start),
  }),

  'GET /favourites': (deps, { user, query }) => listFavourites(deps, user.id, query),
  'GET /favourites/ids': async ({ db }, { user }) => ({
    productIds: await listFavouriteIds(db, user.id),
  }),
  'PUT /favourites/:productId': async ({ db }, { user, params }) => ({
    productIds: await addFavourite(db, user.id, params.productId),
  }),
  'DELETE /favourites/:productId': async ({ db }, { user, params }) => ({
    productIds: await removeFavourite(db, user.id, params.productId),
  }),
};

async function searchOf({ db }: Deps, { q }: ProductFilters): Promise<Search | null> {
  return q ? interpret(db, q) : null;
}

import type { storefrontApi } from '@markethall/shared';
import { notFound } from '../../../infra/errors';
import type { HandlersOf } from '../../../infra/http/handler';
import { isReadableByKey, keyCanRead, limitFiltersToKey } from '../../people';
import { browseOffers } from '../products/offers';
import { getProductOnSale } from '../products/queries';
import { browseCategories, getCategory } from './browse-categories';
import { searchProducts } from './browse-products';
import { browseShops, getShop } from './browse-shops';
import { findRelated } from './related';
import { listSitemapPart, listSitemapStarts } from './sitemap';

export const routes: HandlersOf<typeof storefrontApi> = {
  'GET /products': async (deps, { query, apiKey }) =>
    searchProducts(deps, await limitFiltersToKey(deps.db, apiKey, query)),
  'GET /products/:idOrSlug': async (deps, { params, apiKey }) => {
    const product = await getProductOnSale(deps, params.idOrSlug);
    if (!keyCanRead(apiKey, product.shop.id)) throw notFound('product');
    return product;
  },
  'GET /products/:idOrSlug/related': async (deps, { params }) => ({
    data: await findRelated(deps, params.idOrSlug),
  }),
  'GET /offers': ({ db }, { query }) => browseOffers(db, query),

  'GET /categories': ({ db }, { query }) => browseCategories(db, query),
  'GET /categories/:slug': ({ db }, { params }) => getCategory(db, params.slug),
  'GET /shops': ({ db }, { query }) => browseShops(db, query),
  'GET /shops/:idOrSlug': ({ db }, { params, apiKey }) =>
    getShop(db, params.idOrSlug, isReadableByKey(apiKey)),

  'GET /sitemap': async ({ db }) => ({ starts: await listSitemapStarts(db) }),
  'GET /sitemap/:start': async ({ db }, { params }) => ({
    products: await listSitemapPart(db, params.start),
  }),
};

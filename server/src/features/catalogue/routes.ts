import type { productsApi, storefrontApi } from '@markethall/shared';
import type { HandlersOf } from '../../infra/http/handler';
import { browseCategories } from './browse-categories';
import { browseProducts } from './browse-products';
import { browseShops, getShop } from './browse-shops';
import { changeProduct } from './change-product';
import { changeVariant } from './change-variant';
import { createProduct } from './create-product';
import { browseOffers } from './offers';
import { addProductPicture, removeProductPicture } from './pictures';
import { getOwnProduct, getProductOnSale, listOwnProducts } from './queries';

export const sellerRoutes: HandlersOf<typeof productsApi> = {
  'POST /sellers/:sellerId/products': (deps, { params, body }) =>
    createProduct(deps, params.sellerId, body),

  'GET /sellers/:sellerId/products': (deps, { params, query }) =>
    listOwnProducts(deps, params.sellerId, query),

  'GET /sellers/:sellerId/products/:productId': (deps, { params }) => getOwnProduct(deps, params),

  'PATCH /sellers/:sellerId/products/:productId': (deps, { params, body }) =>
    changeProduct(deps, params, body),

  'DELETE /sellers/:sellerId/products/:productId': (deps, { params }) =>
    changeProduct(deps, params, { status: 'archived' }),

  'PATCH /sellers/:sellerId/variants/:variantId': (deps, { params, body }) =>
    changeVariant(deps, params, body),

  'POST /sellers/:sellerId/products/:productId/images': (deps, { params, body, file }) =>
    addProductPicture(deps, params, { ...body, file }),

  'DELETE /sellers/:sellerId/products/:productId/images/:imageId': (deps, { params }) =>
    removeProductPicture(deps, params, params.imageId),
};

export const storefrontRoutes: HandlersOf<typeof storefrontApi> = {
  'GET /products': (deps, { query }) => browseProducts(deps, query),
  'GET /products/:idOrSlug': (deps, { params }) => getProductOnSale(deps, params.idOrSlug),
  'GET /offers': ({ db }, { query }) => browseOffers(db, query),
  'GET /categories': ({ db }, { query }) => browseCategories(db, query),
  'GET /shops': ({ db }, { query }) => browseShops(db, query),
  'GET /shops/:idOrSlug': ({ db }, { params }) => getShop(db, params.idOrSlug),
};

import type { reviewsApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { findEntitlingOrderId, listPurchases, toReviewable } from './purchases';
import {
  getOpenShop,
  getPublicProduct,
  listReviews,
  listWithProducts,
  summarise,
  toReview,
} from './queries';
import { setReply } from './reply';
import { removeReview, writeReview } from './write-review';

export const routes: HandlersOf<typeof reviewsApi> = {
  'GET /products/:idOrSlug/reviews': async ({ db }, { params, query, apiKey }) =>
    listReviews(db, await getPublicProduct(db, params.idOrSlug, apiKey), query),

  'GET /products/:idOrSlug/review-summary': async ({ db }, { params, apiKey }) =>
    summarise(db, await getPublicProduct(db, params.idOrSlug, apiKey)),

  'GET /shops/:idOrSlug/reviews': async ({ db }, { params, query, apiKey }) =>
    listWithProducts(db, await getOpenShop(db, params.idOrSlug, apiKey), query, 'anyone'),

  'GET /shops/:idOrSlug/review-summary': async ({ db }, { params, apiKey }) =>
    summarise(db, await getOpenShop(db, params.idOrSlug, apiKey)),

  'GET /products/:productId/own-review': async ({ db }, { user, params: { productId } }) => {
    const orderId = await findEntitlingOrderId(db, user.id, productId);
    const purchases = orderId ? await listPurchases(db, { orderId }) : [];
    const purchase = purchases.find(({ product }) => product.id === productId);
    return { reviewable: purchase ? toReviewable(purchase) : null };
  },

  'GET /orders/:orderId/reviews': async ({ db }, { params, findUser }) => {
    const purchases = await listPurchases(db, { ...params, userId: (await findUser())?.id });
    return { data: purchases.map(toReviewable) };
  },

  'PUT /orders/:orderId/reviews/:productId': async (deps, { params, body, findUser }) =>
    toReviewable(await writeReview(deps, { ...params, userId: (await findUser())?.id }, body)),

  'DELETE /orders/:orderId/reviews/:productId': async (deps, { params, findUser }) =>
    toReviewable(await removeReview(deps, { ...params, userId: (await findUser())?.id })),

  'GET /sellers/:sellerId/reviews': ({ db }, { params, query }) =>
    listWithProducts(db, params, query, 'shop'),

  'GET /sellers/:sellerId/review-summary': ({ db }, { params }) => summarise(db, params),

  'PUT /sellers/:sellerId/reviews/:reviewId/reply': (deps, { params, body }) =>
    setReply(deps, params, body.text, body.previous).then(toReview),

  'DELETE /sellers/:sellerId/reviews/:reviewId/reply': (deps, { params }) =>
    setReply(deps, params, null).then(toReview),
};

import type { ordersApi } from '@markethall/shared';
import type { HandlersOf } from '../../infra/http/handler';
import { getOrder, listBuyerOrders } from './buyer-orders';
import { getSellerOrder, listSellerOrders } from './seller-orders';

export const routes: HandlersOf<typeof ordersApi> = {
  'GET /orders': (deps, { user, query }) => listBuyerOrders(deps, user.id, query),

  'GET /orders/:orderId': (deps, { params }) => getOrder(deps, params.orderId),

  'GET /sellers/:sellerId/orders': (deps, { params, query }) =>
    listSellerOrders(deps, params, query),

  'GET /sellers/:sellerId/orders/:sellerOrderId': (deps, { params }) =>
    getSellerOrder(deps, params, params.sellerOrderId),

  'GET /admin/orders': (deps, { query }) => listSellerOrders(deps, 'owner', query),

  'GET /admin/orders/:sellerOrderId': (deps, { params }) =>
    getSellerOrder(deps, 'owner', params.sellerOrderId),
};

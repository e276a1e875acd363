import type { ordersApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { getOrder, listBuyerOrders } from './buyer-orders';
import { claimGuestOrders } from './claim-guest-orders';
import { exportOrders } from './export-orders';
import { hideEarnings, seesEarnings } from './hide-earnings';
import { getSellerOrder, listSellerOrders } from './seller-orders';

export const routes: HandlersOf<typeof ordersApi> = {
  'GET /orders': async (deps, { user, query }) => {
    // Claim on every visit, since a verified user can still check out without signing in.
    await claimGuestOrders(deps.db, user.id);
    return listBuyerOrders(deps, user.id, query);
  },

  'GET /orders/:orderId': (deps, { params }) => getOrder(deps, params.orderId),

  'GET /sellers/:sellerId/orders': async (deps, call) =>
    hideEarnings(deps, call, await listSellerOrders(deps, call.params, call.query)),

  'GET /sellers/:sellerId/orders.csv': async (deps, call) =>
    exportOrders(deps, call.params, call.query, { withEarnings: await seesEarnings(deps, call) }),

  'GET /sellers/:sellerId/orders/:sellerOrderId': async (deps, call) => {
    const { params } = call;
    return hideEarnings(deps, call, await getSellerOrder(deps, params, params.sellerOrderId));
  },

  'GET /admin/orders': (deps, { query }) => listSellerOrders(deps, 'owner', query),

  'GET /admin/orders.csv': (deps, { query }) =>
    exportOrders(deps, 'owner', query, { withEarnings: true }),

  'GET /admin/orders/:sellerOrderId': (deps, { params }) =>
    getSellerOrder(deps, 'owner', params.sellerOrderId),
};

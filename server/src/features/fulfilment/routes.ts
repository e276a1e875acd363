import type { fulfilmentApi } from '@markethall/shared';
import type { HandlersOf } from '../../infra/http/handler';
import { getSellerOrder } from '../orders/seller-orders';
import { cancelUnpaidOrder, markOrderPaid } from './direct-payments';
import { fulfilOrder } from './fulfil-order';

export const routes: HandlersOf<typeof fulfilmentApi> = {
  'POST /sellers/:sellerId/orders/:sellerOrderId/fulfilment': async (deps, { params, body }) => {
    await fulfilOrder(deps, params, body);
    return getSellerOrder(deps, params, params.sellerOrderId);
  },

  'POST /sellers/:sellerId/orders/:sellerOrderId/mark-paid': async (deps, { params }) => {
    await markOrderPaid(deps, params);
    return getSellerOrder(deps, params, params.sellerOrderId);
  },

  'POST /sellers/:sellerId/orders/:sellerOrderId/cancel': async (deps, { params }) => {
    await cancelUnpaidOrder(deps, params);
    return getSellerOrder(deps, params, params.sellerOrderId);
  },
};

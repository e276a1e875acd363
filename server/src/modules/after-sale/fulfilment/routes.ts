import type { fulfilmentApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { getSellerOrder, hideEarnings } from '../../orders';
import { fulfilOrder } from './fulfil-order';
import { cancelUnpaidOrder, markOrderPaid } from './offline-payments';
import { createShipment } from './ship-items';

export const routes: HandlersOf<typeof fulfilmentApi> = {
  'POST /sellers/:sellerId/orders/:sellerOrderId/fulfilment': async (deps, call) => {
    const { params, body } = call;
    await fulfilOrder(deps, params, body);
    return hideEarnings(deps, call, await getSellerOrder(deps, params, params.sellerOrderId));
  },

  'POST /sellers/:sellerId/orders/:sellerOrderId/shipments': async (deps, call) => {
    const { params, body } = call;
    await createShipment(deps, params, body);
    return hideEarnings(deps, call, await getSellerOrder(deps, params, params.sellerOrderId));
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

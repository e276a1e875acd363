import type { refundsApi } from '@markethall/shared';
import { forBoth, type HandlersOf } from '../../../infra/http/handler';
import { getOrder, getSellerOrderRow, hideEarnings, viewerOf } from '../../orders';
import { toCostSplit } from '../payments/price-clawback';
import { cancelPaidOrder } from './cancel-paid-order';
import { createRefund } from './create-refund';
import { priceRefund, refundableOf } from './price-refund';
import { readRefundBasis, toRefund } from './queries';
import { restockableOf, restockUnshipped } from './restock';

const REFUNDS = '/orders/:sellerOrderId/refunds';

export const routes: HandlersOf<typeof refundsApi> = {
  ...forBoth('GET', REFUNDS, async (deps, call) => {
    const { db, currency } = deps;
    const { params } = call;
    const basis = await readRefundBasis(
      db,
      await getSellerOrderRow(db, viewerOf(params), params.sellerOrderId),
    );
    return hideEarnings(deps, call, {
      data: basis.refunds.map((row) => toRefund(row, currency)),
      refundable: refundableOf(basis),
      restockable: restockableOf(basis),
    });
  }),

  ...forBoth('POST', REFUNDS, async (deps, { params, body }) => {
    const sellerOrder = await getSellerOrderRow(deps.db, viewerOf(params), params.sellerOrderId);
    const madeBy = params.sellerId ? 'seller' : 'owner';
    return toRefund(await createRefund(deps, sellerOrder, { ...body, madeBy }), deps.currency);
  }),

  ...forBoth('POST', `${REFUNDS}/preview`, async ({ db, currency }, { params, body }) => {
    const basis = await readRefundBasis(
      db,
      await getSellerOrderRow(db, viewerOf(params), params.sellerOrderId),
    );
    return toCostSplit(priceRefund(basis, body, currency));
  }),

  ...forBoth('POST', '/orders/:sellerOrderId/restock', async (deps, { params }) => {
    const sellerOrder = await getSellerOrderRow(deps.db, viewerOf(params), params.sellerOrderId);
    return { lines: await restockUnshipped(deps, sellerOrder) };
  }),

  'POST /orders/:orderId/parts/:sellerOrderId/cancel': async (deps, { params }) => {
    await cancelPaidOrder(deps, await getSellerOrderRow(deps.db, params, params.sellerOrderId));
    return getOrder(deps, params.orderId);
  },
};

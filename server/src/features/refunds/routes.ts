import type { Burden, NewRefund, Refund, Refundable, refundsApi } from '@markethall/shared';
import type { Deps } from '../../infra/deps';
import type { HandlersOf } from '../../infra/http/handler';
import { getOrder } from '../orders/buyer-orders';
import { getPart, readerOf } from '../orders/seller-orders';
import { toBurden } from '../settlement/takeback-rules';
import { cancelPaidOrder } from './cancel-paid-order';
import { issueRefund } from './issue-refund';
import { priceRefund, refundableOf } from './price-refund';
import { readBasis, toRefund } from './queries';

interface OnOrder {
  params: { sellerId?: string; sellerOrderId: string };
}

async function list(
  { db, currency }: Deps,
  { params }: OnOrder,
): Promise<{ data: Refund[]; refundable: Refundable }> {
  const basis = await readBasis(db, await getPart(db, readerOf(params), params.sellerOrderId));
  return {
    data: basis.refunds.map((row) => toRefund(row, currency)),
    refundable: refundableOf(basis),
  };
}

async function create(
  deps: Deps,
  { params, body }: OnOrder & { body: NewRefund },
): Promise<Refund> {
  const part = await getPart(deps.db, readerOf(params), params.sellerOrderId);
  return toRefund(
    await issueRefund(deps, part, { ...body, madeBy: params.sellerId ? 'seller' : 'owner' }),
    deps.currency,
  );
}

async function preview(
  { db, currency }: Deps,
  { params, body }: OnOrder & { body: NewRefund },
): Promise<Burden> {
  const basis = await readBasis(db, await getPart(db, readerOf(params), params.sellerOrderId));
  return toBurden(priceRefund(basis, body, currency));
}

export const routes: HandlersOf<typeof refundsApi> = {
  'GET /sellers/:sellerId/orders/:sellerOrderId/refunds': list,
  'GET /admin/orders/:sellerOrderId/refunds': list,
  'POST /sellers/:sellerId/orders/:sellerOrderId/refunds': create,
  'POST /admin/orders/:sellerOrderId/refunds': create,
  'POST /sellers/:sellerId/orders/:sellerOrderId/refunds/preview': preview,
  'POST /admin/orders/:sellerOrderId/refunds/preview': preview,

  'POST /orders/:orderId/parts/:sellerOrderId/cancel': async (deps, { params }) => {
    await cancelPaidOrder(deps, await getPart(deps.db, params, params.sellerOrderId));
    return getOrder(deps, params.orderId);
  },
};

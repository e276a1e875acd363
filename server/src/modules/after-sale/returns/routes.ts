import type { Return, returnsApi, ReturnStep } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import type { HandlersOf } from '../../../infra/http/handler';
import { getSellerOrderRow, type Viewer } from '../../orders';
import { addReturnPicture } from './add-picture';
import { readAfterSale } from './after-sale';
import { getReturn, listReturns } from './queries';
import { requestReturn } from './request-return';
import { takeStep } from './take-step';

async function step(deps: Deps, viewer: Viewer, id: string, body: ReturnStep): Promise<Return> {
  await takeStep(deps, viewer, id, body);
  return getReturn(deps, viewer, id);
}

export const routes: HandlersOf<typeof returnsApi> = {
  'GET /orders/:orderId/after-sale': async (deps, { params }) => ({
    data: await readAfterSale(deps, params.orderId),
  }),

  'POST /orders/:orderId/parts/:sellerOrderId/returns': async (deps, { params, body }) => {
    const sellerOrder = await getSellerOrderRow(deps.db, params, params.sellerOrderId);
    return getReturn(deps, params, await requestReturn(deps, sellerOrder, body));
  },

  'POST /orders/:orderId/returns/:returnId/images': async (deps, { params, file }) => {
    await addReturnPicture(deps, params, params.returnId, file);
    return getReturn(deps, params, params.returnId);
  },

  'GET /sellers/:sellerId/returns': (deps, { params, query }) => listReturns(deps, params, query),
  'GET /admin/returns': (deps, { query }) => listReturns(deps, 'owner', query),

  'GET /sellers/:sellerId/returns/:returnId': (deps, { params }) =>
    getReturn(deps, params, params.returnId),
  'GET /admin/returns/:returnId': (deps, { params }) => getReturn(deps, 'owner', params.returnId),

  'POST /orders/:orderId/returns/:returnId/steps': (deps, { params, body }) =>
    step(deps, params, params.returnId, body),
  'POST /sellers/:sellerId/returns/:returnId/steps': (deps, { params, body }) =>
    step(deps, params, params.returnId, body),
  'POST /admin/returns/:returnId/steps': (deps, { params, body }) =>
    step(deps, 'owner', params.returnId, body),
};

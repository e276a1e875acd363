import type { transfersApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { getTransfer, listTransfers } from './list-transfers';
import { sendTransfer } from './send-transfer';

export const routes: HandlersOf<typeof transfersApi> = {
  'GET /sellers/:sellerId/transfers': (deps, { params, query }) =>
    listTransfers(deps, params, query),

  'GET /admin/transfers': (deps, { query }) => listTransfers(deps, 'owner', query),

  'POST /admin/transfers/:transferId/retry': async (deps, { params }) => {
    await sendTransfer(deps, params.transferId);
    return getTransfer(deps, params.transferId);
  },
};

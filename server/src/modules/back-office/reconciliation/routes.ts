import type { reconciliationApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { saveExplanation } from './explanations';
import { getRun, listRuns, startRun } from './runs';

export const routes: HandlersOf<typeof reconciliationApi> = {
  'POST /admin/reconciliations': async (deps, { body }) =>
    getRun(deps, await startRun(deps, body.days)),
  'GET /admin/reconciliations': (deps, { query }) => listRuns(deps, query),
  'GET /admin/reconciliations/:reconciliationId': (deps, { params }) =>
    getRun(deps, params.reconciliationId),
  'POST /admin/reconciliations/:reconciliationId/explanations': async (deps, { params, body }) => {
    await saveExplanation(deps.db, params.reconciliationId, body);
    return getRun(deps, params.reconciliationId);
  },
};

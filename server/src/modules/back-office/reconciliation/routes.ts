import type { ledgerApi, reconciliationApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { exportJournal, listEntries, readBalances } from './browse-ledger';
import { getRun, listRuns, startRun } from './runs';

export const routes: HandlersOf<typeof ledgerApi & typeof reconciliationApi> = {
  'GET /admin/ledger': ({ db }, { query }) => listEntries(db, query),
  'GET /admin/ledger/balances': async ({ db }) => ({ data: await readBalances(db) }),
  'GET /admin/journal.csv': (deps, { query }) => exportJournal(deps, query),

  'POST /admin/reconciliations': async (deps, { body }) =>
    getRun(deps, await startRun(deps, body.days)),
  'GET /admin/reconciliations': (deps, { query }) => listRuns(deps, query),
  'GET /admin/reconciliations/:reconciliationId': (deps, { params }) =>
    getRun(deps, params.reconciliationId),
};

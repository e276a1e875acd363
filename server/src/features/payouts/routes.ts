import type { payoutsApi } from '@markethall/shared';
import type { HandlersOf } from '../../infra/http/handler';
import { listPayouts, readBalances } from './queries';
import { exportStatement, listStatementLines, readStatement } from './statement';

export const routes: HandlersOf<typeof payoutsApi> = {
  'GET /sellers/:sellerId/balance': async (deps, { params }) => ({
    data: await readBalances(deps, params.sellerId),
  }),

  'GET /sellers/:sellerId/payouts': ({ db }, { params, query }) =>
    listPayouts(db, params.sellerId, query),

  'GET /sellers/:sellerId/statement': (deps, { params, query }) =>
    readStatement(deps, { ...params, ...query }),

  'GET /sellers/:sellerId/statement/lines': ({ db }, { params, query }) =>
    listStatementLines(db, { ...params, ...query }, query),

  'GET /sellers/:sellerId/statement.csv': (deps, { params, query }) =>
    exportStatement(deps, { ...params, ...query }),
};

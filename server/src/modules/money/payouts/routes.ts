import type { payoutsApi } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import type { HandlersOf } from '../../../infra/http/handler';
import { readSettings } from '../../core';
import { exportStatement } from './export-statement';
import { listPayouts, readBalances } from './queries';
import { listStatementLines, type Month, readStatement } from './statement';

export const routes: HandlersOf<typeof payoutsApi> = {
  'GET /sellers/:sellerId/balance': async (deps, { params }) => ({
    data: await readBalances(deps, params.sellerId),
  }),

  'GET /sellers/:sellerId/payouts': ({ db }, { params, query }) =>
    listPayouts(db, params.sellerId, query),

  'GET /sellers/:sellerId/statement': async (deps, request) =>
    readStatement(deps, await monthOf(deps, request)),

  'GET /sellers/:sellerId/statement/lines': async (deps, request) =>
    listStatementLines(deps.db, await monthOf(deps, request), request.query),

  'GET /sellers/:sellerId/statement.csv': async (deps, request) =>
    exportStatement(deps, await monthOf(deps, request)),
};

async function monthOf(
  { db }: Deps,
  { params, query }: { params: { sellerId: string }; query: { month: string } },
): Promise<Month> {
  const { timeZone } = await readSettings(db);
  return { sellerId: params.sellerId, month: query.month, timeZone };
}

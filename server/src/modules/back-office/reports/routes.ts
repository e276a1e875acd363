import type { reportsApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { listTimeZones } from '../../core';
import { readDues } from '../../money';
import { readFigures } from './figures';
import { listSellers } from './list-sellers';

export const routes: HandlersOf<typeof reportsApi> = {
  'GET /sellers/:sellerId/earnings': async (deps, { params }) => ({
    ...(await readFigures(deps, params)),
    ...(await readDues(deps.db, [params.sellerId]))(params.sellerId),
    currency: deps.currency,
  }),

  'GET /admin/revenue': async (deps) => ({
    ...(await readFigures(deps, 'owner')),
    currency: deps.currency,
  }),

  'GET /admin/time-zones': async ({ db }) => ({ data: await listTimeZones(db) }),

  'GET /admin/sellers': ({ db }, { query }) => listSellers(db, query),
};

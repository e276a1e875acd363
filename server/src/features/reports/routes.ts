import type { reportsApi } from '@markethall/shared';
import type { HandlersOf } from '../../infra/http/handler';
import { countJobs } from '../../infra/jobs/queue';
import { findLastEventTime } from '../../infra/stripe/inbox';
import { listTimeZones } from '../marketplace/time-zones';
import { readDues } from '../settlement/debts';
import { readDailyFigures, readFigures } from './figures';
import { listSellers } from './list-sellers';

export const routes: HandlersOf<typeof reportsApi> = {
  'GET /sellers/:sellerId/earnings': async (deps, { params }) => ({
    ...(await readFigures(deps, params)),
    ...(await readDues(deps.db, [params.sellerId]))(params.sellerId),
    currency: deps.currency,
  }),

  'GET /sellers/:sellerId/earnings/daily': (deps, { params, query }) =>
    readDailyFigures(deps, params, query.days),

  'GET /admin/revenue': async (deps) => ({
    ...(await readFigures(deps, 'owner')),
    currency: deps.currency,
  }),

  'GET /admin/revenue/daily': (deps, { query }) => readDailyFigures(deps, 'owner', query.days),

  'GET /admin/time-zones': async ({ db }) => ({ data: await listTimeZones(db) }),

  'GET /admin/sellers': ({ db }, { query }) => listSellers(db, query),

  'GET /admin/status': async ({ db }) => {
    const { due, failing } = await countJobs(db);
    const lastWebhookAt = (await findLastEventTime(db))?.toISOString() ?? null;
    return { dueJobs: due, failingJobs: failing, lastWebhookAt };
  },
};

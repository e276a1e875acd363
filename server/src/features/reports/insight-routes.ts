import type {
  Download,
  insightApi,
  Insights,
  InsightsQuery,
  Period,
  ProductSales,
} from '@markethall/shared';
import type { Deps } from '../../infra/deps';
import type { HandlersOf } from '../../infra/http/handler';
import type { Staff } from '../orders/seller-orders';
import { exportInsights, exportProducts, exportShops } from './exports';
import { readInsights } from './insights';
import { rankProducts, rankShops } from './rankings';
import { readScope } from './scope';

export const insightRoutes: HandlersOf<typeof insightApi> = {
  'GET /sellers/:sellerId/insights': (deps, { params, query }) => insights(deps, params, query),
  'GET /admin/insights': (deps, { query }) => insights(deps, 'owner', query),

  'GET /sellers/:sellerId/insights.csv': (deps, { params, query }) =>
    insightsFile(deps, params, query),
  'GET /admin/insights.csv': (deps, { query }) => insightsFile(deps, 'owner', query),

  'GET /sellers/:sellerId/insights/products': (deps, { params, query }) =>
    bestProducts(deps, params, query),
  'GET /admin/insights/products': (deps, { query }) => bestProducts(deps, 'owner', query),

  'GET /sellers/:sellerId/insights/products.csv': (deps, { params, query }) =>
    productsFile(deps, params, query),
  'GET /admin/insights/products.csv': (deps, { query }) => productsFile(deps, 'owner', query),

  'GET /admin/insights/sellers': async (deps, { query }) => ({
    data: await rankShops(deps.db, await readScope(deps, 'owner', query), query.limit),
  }),

  'GET /admin/insights/sellers.csv': async (deps, { query }) => {
    const scope = await readScope(deps, 'owner', query);
    return exportShops(scope, await rankShops(deps.db, scope), deps.currency);
  },
};

async function insights(deps: Deps, reader: Staff, query: InsightsQuery): Promise<Insights> {
  return readInsights(deps, await readScope(deps, reader, query), query.groupBy);
}

async function insightsFile(deps: Deps, reader: Staff, query: InsightsQuery): Promise<Download> {
  const scope = await readScope(deps, reader, query);
  return exportInsights(scope, await readInsights(deps, scope, query.groupBy));
}

async function bestProducts(
  deps: Deps,
  reader: Staff,
  query: Period & { limit: number },
): Promise<{ data: ProductSales[] }> {
  return { data: await rankProducts(deps.db, await readScope(deps, reader, query), query.limit) };
}

async function productsFile(deps: Deps, reader: Staff, period: Period): Promise<Download> {
  const scope = await readScope(deps, reader, period);
  return exportProducts(scope, await rankProducts(deps.db, scope), deps.currency);
}

import type { sellerPlansApi, ShopPlan } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import type { HandlersOf, User } from '../../../infra/http/handler';
import { createPlan, updatePlan } from './edit-plans';
import { checkPlanSubscription } from './jobs';
import { cancelPlan, createPortalLink, discardChange, endPlan, resumePlan } from './manage';
import { listManagedPlans, listOfferedPlans } from './plans';
import {
  findCurrent,
  getPlanSubscription,
  listPlanSubscriptions,
  readShopPlan,
  requireRunning,
  type RunningRow,
} from './queries';
import { subscribe } from './subscribe';
import { quoteSwitch, switchPlan } from './switch-plan';

/** Applies a change to the shop's subscription, and returns the updated plan. */
async function act(
  deps: Deps,
  { user, params }: { user: User; params: { sellerId: string } },
  change: (deps: Deps, row: RunningRow) => Promise<void>,
): Promise<ShopPlan> {
  await change(deps, requireRunning(await findCurrent(deps.db, params.sellerId)));
  return readShopPlan(deps.db, params.sellerId, user.id);
}

export const routes: HandlersOf<typeof sellerPlansApi> = {
  'GET /seller-plans': async ({ db }) => ({ data: await listOfferedPlans(db) }),

  'GET /admin/seller-plans': async ({ db }) => ({ data: await listManagedPlans(db) }),

  'POST /admin/seller-plans': (deps, { body }) => createPlan(deps, body),

  'PATCH /admin/seller-plans/:sellerPlanId': (deps, { params, body }) =>
    updatePlan(deps, params.sellerPlanId, body),

  'GET /admin/plan-subscriptions': ({ db }, { query }) => listPlanSubscriptions(db, query),

  'POST /admin/plan-subscriptions/:planSubscriptionId/end': async (deps, { params }) => {
    const row = await getPlanSubscription(deps.db, params.planSubscriptionId);
    await endPlan(deps, requireRunning(row));
    return { id: row.id };
  },

  'GET /sellers/:sellerId/plan': ({ db }, { user, params }) =>
    readShopPlan(db, params.sellerId, user.id),

  'POST /sellers/:sellerId/plan': (deps, { params, body }) =>
    subscribe(deps, params.sellerId, body),

  'POST /sellers/:sellerId/plan/refresh': async (deps, { user, params }) => {
    const current = await findCurrent(deps.db, params.sellerId);
    if (current) await checkPlanSubscription(deps, current);
    return readShopPlan(deps.db, params.sellerId, user.id);
  },

  'GET /sellers/:sellerId/plan/change': async (deps, { params, query }) =>
    quoteSwitch(deps, requireRunning(await findCurrent(deps.db, params.sellerId)), query),

  'POST /sellers/:sellerId/plan/change': (deps, call) =>
    act(deps, call, (_deps, row) => switchPlan(deps, row, call.body)),

  'DELETE /sellers/:sellerId/plan/change': (deps, call) => act(deps, call, discardChange),

  'POST /sellers/:sellerId/plan/cancel': (deps, call) => act(deps, call, cancelPlan),

  'POST /sellers/:sellerId/plan/resume': (deps, call) => act(deps, call, resumePlan),

  'POST /sellers/:sellerId/plan/portal-link': (deps, { params }) =>
    createPortalLink(deps, params.sellerId),
};

import type { subscriptionsApi } from '@markethall/shared';
import type { HandlersOf } from '../../infra/http/handler';
import { createPortalLink } from './portal-link';
import { getOwnSubscription, listSubscriptions, readSubscription } from './queries';
import { syncSubscription } from './sync-subscription';

export const routes: HandlersOf<typeof subscriptionsApi> = {
  'GET /subscriptions': (deps, { user, query }) => listSubscriptions(deps, user.id, query),

  'POST /subscriptions/:subscriptionId/portal-link': async (deps, { user, params }) =>
    createPortalLink(deps, await getOwnSubscription(deps.db, user.id, params.subscriptionId)),

  'POST /subscriptions/:subscriptionId/refresh': async (deps, { user, params }) => {
    await syncSubscription(deps, await getOwnSubscription(deps.db, user.id, params.subscriptionId));
    return readSubscription(deps, params.subscriptionId);
  },
};

import type { sellersApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { createDashboardLink, createOnboardingLink } from './account-links';
import { changeAsMember } from './change-as-member';
import { openShop } from './open-shop';
import { getSeller, readViewer, toSeller } from './queries';
import { syncAccount } from './sync-account';

export const routes: HandlersOf<typeof sellersApi> = {
  'GET /me': async ({ db }, { findUser }) => readViewer(db, await findUser()),

  'POST /sellers': (deps, { user, body }) => openShop(deps, user, body).then(toSeller),

  'GET /sellers/:sellerId': ({ db }, { params }) => getSeller(db, params.sellerId).then(toSeller),

  'PATCH /sellers/:sellerId': (deps, { params, user, apiKey, body }) =>
    changeAsMember(deps, params.sellerId, { user, apiKey }, body).then(toSeller),

  'POST /sellers/:sellerId/onboarding-link': (deps, { params }) =>
    createOnboardingLink(deps, params.sellerId),

  'POST /sellers/:sellerId/dashboard-link': (deps, { params }) =>
    createDashboardLink(deps, params.sellerId),

  'POST /sellers/:sellerId/refresh': async (deps, { params: { sellerId } }) => {
    await syncAccount(deps, await getSeller(deps.db, sellerId));
    return toSeller(await getSeller(deps.db, sellerId));
  },
};

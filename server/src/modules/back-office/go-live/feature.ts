import type { goLiveApi, GoLiveChecks } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import type { Feature } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { stripeModeOf } from '../../../infra/stripe/mode';
import { syncPlatformAccount } from '../../core';
import { retryWaitingShops } from '../../people';
import { addMissingEventsJob } from './add-missing-events';
import { runChecks } from './run-checks';

async function readChecks({ installation: { settings, pool }, now }: Deps): Promise<GoLiveChecks> {
  const sections = await runChecks(settings, Promise.resolve(pool));
  return { mode: stripeModeOf(settings), sections, checkedAt: now().toISOString() };
}

const routes: HandlersOf<typeof goLiveApi> = {
  'GET /admin/go-live': readChecks,
  'POST /admin/go-live/refresh': async (deps) => {
    await syncPlatformAccount(deps);
    await retryWaitingShops(deps);
    return readChecks(deps);
  },
};

export const goLive: Feature = {
  routes,
  jobs: [addMissingEventsJob],
};

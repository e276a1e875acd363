import type { capabilitiesApi, marketplaceApi } from '@markethall/shared';
import type { Feature } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { readCapabilities } from './capabilities';
import { changeSettings } from './change-settings';
import { syncPlatformAccountJob } from './platform-account';
import { readMarketplace } from './queries';

const routes: HandlersOf<typeof marketplaceApi & typeof capabilitiesApi> = {
  'GET /marketplace': readMarketplace,
  'GET /capabilities': readCapabilities,
  'PATCH /admin/settings': (deps, { body }) => changeSettings(deps, body),
};

export const settings: Feature = { routes, jobs: [syncPlatformAccountJob] };

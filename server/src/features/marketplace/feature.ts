import type { marketplaceApi } from '@markethall/shared';
import type { Feature } from '../../infra/feature';
import type { HandlersOf } from '../../infra/http/handler';
import { changeSettings } from './change-settings';
import { notePlatformJob } from './platform-account';
import { readMarketplace } from './queries';

const routes: HandlersOf<typeof marketplaceApi> = {
  'GET /marketplace': readMarketplace,
  'PATCH /admin/settings': (deps, { body }) => changeSettings(deps, body),
};

export const marketplace: Feature = { routes, jobs: [notePlatformJob] };

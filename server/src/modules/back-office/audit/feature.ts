import type { auditApi } from '@markethall/shared';
import type { Feature } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { personalData } from './personal-data';
import { listEntries } from './queries';
import { recordUnconfirmedJob } from './record-at-stripe';
import { recordWrite } from './record-write';

const routes: HandlersOf<typeof auditApi> = {
  'GET /admin/audit': ({ db }, { query }) => listEntries(db, query),
};

export const audit: Feature = {
  routes,
  watchWrites: recordWrite,
  jobs: [recordUnconfirmedJob],
  personalData,
};

import type { auditApi } from '@markethall/shared';
import type { Feature } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { listChangesBy, listEntries } from './queries';
import { recordWrite } from './record-write';

const routes: HandlersOf<typeof auditApi> = {
  'GET /admin/audit': ({ db }, { query }) => listEntries(db, query),
};

export const audit: Feature = {
  routes,
  watchWrites: recordWrite,
  // There is nothing to erase, because entries refer to people only by id.
  personalData: {
    export: async ({ db }, user) => ({ changesMade: await listChangesBy(db, user.id) }),
  },
};

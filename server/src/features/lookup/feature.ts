import type { lookupApi } from '@markethall/shared';
import type { Feature } from '../../infra/feature';
import type { HandlersOf } from '../../infra/http/handler';
import { lookUp } from './look-up';

const routes: HandlersOf<typeof lookupApi> = {
  'GET /admin/lookup': ({ db }, { query }) => lookUp(db, query.q),
};

export const lookup: Feature = { routes };

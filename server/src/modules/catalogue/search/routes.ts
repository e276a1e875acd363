import type { searchApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { countFacets } from './facets';
import { searchOf } from './interpret';
import { suggest } from './suggest';

export const routes: HandlersOf<typeof searchApi> = {
  'GET /search/facets': async ({ db }, { query }) =>
    countFacets(db, query, await searchOf(db, query)),
  'GET /search/suggestions': (deps, { query }) => suggest(deps, query.q),
};

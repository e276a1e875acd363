import type { apiKeysApi } from '@markethall/shared';
import type { HandlersOf } from '../../infra/http/handler';
import { changeKey, revokeKey } from './change-key';
import { createKey } from './create-key';
import { listKeys } from './queries';

export const routes: HandlersOf<typeof apiKeysApi> = {
  'GET /sellers/:sellerId/api-keys': ({ db }, { params, query }) =>
    listKeys(db, params.sellerId, query),
  'POST /sellers/:sellerId/api-keys': (deps, { params: { sellerId }, user, body }) =>
    createKey(deps, { sellerId, user }, body),
  'PATCH /sellers/:sellerId/api-keys/:apiKeyId': (deps, { params, body }) =>
    changeKey(deps, params, body),
  'DELETE /sellers/:sellerId/api-keys/:apiKeyId': (deps, { params }) => revokeKey(deps, params),

  'GET /admin/api-keys': ({ db }, { query }) => listKeys(db, null, query),
  'POST /admin/api-keys': (deps, { user, body }) => createKey(deps, { sellerId: null, user }, body),
  'PATCH /admin/api-keys/:apiKeyId': (deps, { params, body }) => changeKey(deps, params, body),
  'DELETE /admin/api-keys/:apiKeyId': (deps, { params }) => revokeKey(deps, params),
};

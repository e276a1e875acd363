import type { apiKeysApi } from '@markethall/shared';
import { AppError } from '../../../infra/errors';
import { forBoth, type HandlersOf } from '../../../infra/http/handler';
import { say } from '../../../infra/words';
import { changeKey, revokeKey } from './change-key';
import { createKey } from './create-key';
import { listKeys } from './queries';

export const routes: HandlersOf<typeof apiKeysApi> = {
  'GET /api-key': (_deps, { apiKey }) =>
    apiKey
      ? Promise.resolve(apiKey)
      : Promise.reject(new AppError('invalid_api_key', say('access.key.invalid'))),

  ...forBoth('GET', '/api-keys', ({ db }, { params, query }) =>
    listKeys(db, params.sellerId ?? null, query),
  ),
  ...forBoth('POST', '/api-keys', (deps, { params, user, body }) =>
    createKey(deps, { sellerId: params.sellerId ?? null, user }, body),
  ),
  ...forBoth('PATCH', '/api-keys/:apiKeyId', (deps, { params, body }) =>
    changeKey(deps, params, body),
  ),
  ...forBoth('DELETE', '/api-keys/:apiKeyId', (deps, { params }) => revokeKey(deps, params)),
};

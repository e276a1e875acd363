import type { addressesApi } from '@markethall/shared';
import type { HandlersOf } from '../../infra/http/handler';
import {
  addAddress,
  listAddresses,
  makeDefault,
  removeAddress,
  replaceAddress,
} from './address-book';

export const routes: HandlersOf<typeof addressesApi> = {
  'GET /addresses': async ({ db }, { user }) => ({ data: await listAddresses(db, user.id) }),

  'POST /addresses': ({ db }, { user, body }) => addAddress(db, user.id, body),

  'PUT /addresses/:addressId': ({ db }, { user, params, body }) =>
    replaceAddress(db, user.id, params.addressId, body),

  'POST /addresses/:addressId/default': ({ db }, { user, params }) =>
    makeDefault(db, user.id, params.addressId),

  'DELETE /addresses/:addressId': ({ db }, { user, params }) =>
    removeAddress(db, user.id, params.addressId),
};

import type { accountsApi, addressesApi } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { HandlersOf } from '../../../infra/http/handler';
import { readerLocale } from '../../../infra/words';
import {
  addAddress,
  listAddresses,
  makeDefault,
  removeAddress,
  replaceAddress,
} from './address-book';
import { isResetLinkValid } from './reset-links';
import { endOtherSessions, endSession, listSessions } from './sessions';
import { readSignInMethods } from './sign-in-methods';
import { users } from './tables';

export const routes: HandlersOf<typeof accountsApi & typeof addressesApi> = {
  'GET /me/sign-in-methods': ({ db }, { user }) => readSignInMethods(db, user.id),

  'GET /password-reset': async (deps, { query }) => ({
    isValid: await isResetLinkValid(deps, query.token),
  }),

  'GET /me/sessions': (deps, { user, query }) => listSessions(deps, user, query),

  'DELETE /me/sessions': async (deps, { user }) => ({ ended: await endOtherSessions(deps, user) }),

  'DELETE /me/sessions/:sessionId': async (deps, { user, params }) => ({
    ended: await endSession(deps, user, params.sessionId),
  }),

  'PUT /me/locale': async ({ db }, { user }) => {
    const locale = readerLocale();
    await db.update(users).set({ locale }).where(eq(users.id, user.id));
    return { locale };
  },

  'GET /addresses': async ({ db }, { user }) => ({ data: await listAddresses(db, user.id) }),

  'POST /addresses': ({ db }, { user, body }) => addAddress(db, user.id, body),

  'PUT /addresses/:addressId': ({ db }, { user, params, body }) =>
    replaceAddress(db, user.id, params.addressId, body),

  'POST /addresses/:addressId/default': ({ db }, { user, params }) =>
    makeDefault(db, user.id, params.addressId),

  'DELETE /addresses/:addressId': ({ db }, { user, params }) =>
    removeAddress(db, user.id, params.addressId),
};

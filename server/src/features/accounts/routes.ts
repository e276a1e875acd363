import type { accountsApi } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { HandlersOf } from '../../infra/http/handler';
import { readerLocale } from '../../infra/words';
import { endOtherSessions, endSession, listSessions } from './sessions';
import { readSignInMethods } from './sign-in-methods';
import { users } from './tables';

export const routes: HandlersOf<typeof accountsApi> = {
  'GET /me/sign-in-methods': ({ db }, { user }) => readSignInMethods(db, user.id),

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
};

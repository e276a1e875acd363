import { and, eq, ne } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import type { SignedInUser } from '../../../infra/http/handler';
import { hashOfToken } from '../../../infra/ids';
import type { Limit } from '../../../infra/rate-limiter';
import { readerLocale } from '../../../infra/words';
import { refuse } from './refusals';
import { sessions, users } from './tables';

/** A code is good for its own half minute, and for the one before and after. */
const USES_OF_A_CODE: Limit = { name: 'totp-code', max: 1, seconds: 120, always: true };

interface SignIn {
  sessionToken: string;
  startedAt: Date;
  /** By a mailed code, which holds whatever happened to the password meanwhile. */
  isByMail: boolean;
  /** The TOTP or backup code that was its second step. */
  code: string | undefined;
  /** Whoever was signed in in this browser until now. */
  replaces: SignedInUser | null;
}

/**
 * The last step of every way of signing in, before the browser is given its cookie. Answers the
 * user's id, or undefined if the session has ended already.
 */
export async function finishSignIn(deps: Deps, signIn: SignIn): Promise<string | undefined> {
  const { db, limiter } = deps;
  const { sessionToken, startedAt, isByMail, code, replaces } = signIn;
  const isThisSession = eq(sessions.token, sessionToken);
  const [session] = await db.select().from(sessions).where(isThisSession);
  if (!session) return undefined;

  try {
    const use = code && hashOfToken(`${session.userId} ${code}`);
    if (use && !(await limiter.count(USES_OF_A_CODE, use)).isAllowed) {
      throw refuse('UNAUTHORIZED', 'CODE_USED');
    }
    await db.transaction(async (tx) => {
      // The update waits for a suspension or a reset that is under way, and so sees it.
      const [user] = await tx
        .update(users)
        .set({ locale: readerLocale() })
        .where(eq(users.id, session.userId))
        .returning();
      if (!user || user.deletedAt) throw refuse('UNAUTHORIZED', 'ACCOUNT_CHANGED');
      if (user.suspendedAt) throw refuse('FORBIDDEN', 'ACCOUNT_SUSPENDED');
      if (!isByMail && user.recoveredAt && user.recoveredAt > startedAt) {
        throw refuse('UNAUTHORIZED', 'ACCOUNT_CHANGED');
      }

      if (replaces) {
        await tx
          .delete(sessions)
          .where(and(eq(sessions.id, replaces.sessionId), ne(sessions.id, session.id)));
      }
      if (user.emailVerified)
        await publish(deps, tx, { type: 'user.email_verified', data: { userId: user.id } });
    });
  } catch (error) {
    await db.delete(sessions).where(isThisSession);
    throw error;
  }
  return session.userId;
}

import { and, eq, ne } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import type { SignedInUser } from '../../../infra/http/handler';
import { hashOfToken } from '../../../infra/ids';
import type { Limit } from '../../../infra/rate-limiter';
import { readerLocale } from '../../../infra/words';
import { refuse } from './refusals';
import { sessions, users } from './tables';

/** Blocks replays. A code is valid for its own 30 seconds and for the periods on either side. */
const CODE_REUSE_LIMIT: Limit = { name: 'totp-code', max: 1, seconds: 120, always: true };

interface SignIn {
  sessionToken: string;
  startedAt: Date;
  /** Whether it used an email code, which stays valid even if the password has just been reset. */
  isByEmailCode: boolean;
  /** The TOTP or backup code used as the second step. */
  code: string | undefined;
  /** The user who was signed in to this browser before. */
  replaces: SignedInUser | null;
}

/**
 * The last step of every sign-in, run before the browser gets its cookie. Returns the user's id, or
 * undefined if the session has already ended.
 */
export async function finishSignIn(deps: Deps, signIn: SignIn): Promise<string | undefined> {
  const { db, limiter } = deps;
  const { sessionToken, startedAt, isByEmailCode, code, replaces } = signIn;
  const isThisSession = eq(sessions.token, sessionToken);
  const [session] = await db.select().from(sessions).where(isThisSession);
  if (!session) return undefined;

  try {
    const use = code && hashOfToken(`${session.userId} ${code}`);
    if (use && !(await limiter.count(CODE_REUSE_LIMIT, use)).isAllowed) {
      throw refuse('UNAUTHORIZED', 'CODE_USED');
    }
    await db.transaction(async (tx) => {
      // The update waits for the row lock, so it sees a concurrent suspension or password reset.
      const [user] = await tx
        .update(users)
        .set({ locale: readerLocale() })
        .where(eq(users.id, session.userId))
        .returning();
      if (!user || user.deletedAt) throw refuse('UNAUTHORIZED', 'ACCOUNT_CHANGED');
      if (user.suspendedAt) throw refuse('FORBIDDEN', 'ACCOUNT_SUSPENDED');
      if (!isByEmailCode && user.recoveredAt && user.recoveredAt > startedAt) {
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

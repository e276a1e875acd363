import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { newId } from '../../../infra/ids';
import { revokePasskeysAndTotp, revokePending } from './revoke';
import { credentials, sessions, users } from './tables';

/**
 * Hands an account to whoever has shown that they read its mail, and shuts everyone else out.
 * Anyone can sign up with any address, so what was set up before it was verified is not trusted.
 */
export async function recoverAccount(deps: Deps, email: string): Promise<void> {
  const { db, now } = deps;
  await db.transaction(async (tx) => {
    const [user] = await tx.select().from(users).where(eq(users.email, email)).for('no key update');
    if (!user) return;

    await tx.delete(sessions).where(eq(sessions.userId, user.id));
    await revokePending(tx, user);
    // A change of password that is under way holds the old id, and so changes nothing.
    await tx
      .update(credentials)
      .set({ id: newId('account') })
      .where(eq(credentials.userId, user.id));
    if (!user.emailVerified) {
      await revokePasskeysAndTotp(tx, user.id);
      await publish(deps, tx, { type: 'user.email_verified', data: { userId: user.id } });
    }
    await tx
      .update(users)
      .set({ emailVerified: true, recoveredAt: now() })
      .where(eq(users.id, user.id));
  });
}

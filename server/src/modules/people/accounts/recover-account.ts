import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { newId } from '../../../infra/ids';
import { revokePasskeysAndTotp, revokePending } from './revoke';
import { credentials, sessions, users } from './tables';

/**
 * Gives an account to whoever has proved that they own its email address, and signs everyone else
 * out. Anyone can sign up with any address, so passkeys and TOTP added before it was verified are
 * removed.
 */
export async function recoverAccount(deps: Deps, email: string): Promise<void> {
  const { db, now } = deps;
  await db.transaction(async (tx) => {
    const [user] = await tx.select().from(users).where(eq(users.email, email)).for('no key update');
    if (!user) return;

    await tx.delete(sessions).where(eq(sessions.userId, user.id));
    await revokePending(tx, user);
    // A concurrent password change still refers to the old id, so it updates nothing.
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

import { eq } from 'drizzle-orm';
import type { Database } from '../../../infra/db/database';
import { revokePending, revokeTotp } from './revoke';
import { sessions, users } from './tables';

/** For a user who has lost their authenticator app and backup codes. Ends all their sessions. */
export function removeTotp(
  db: Database,
  email: string,
): Promise<'removed' | 'no-user' | 'no-totp'> {
  return db.transaction(async (tx) => {
    const [user] = await tx.select().from(users).where(eq(users.email, email)).for('no key update');
    if (!user) return 'no-user';
    if (!user.twoFactorEnabled) return 'no-totp';

    await revokeTotp(tx, user.id);
    await revokePending(tx, user);
    await tx.delete(sessions).where(eq(sessions.userId, user.id));
    return 'removed';
  });
}

import { eq, or, sql } from 'drizzle-orm';
import type { Queryable, Transaction } from '../../../infra/db/database';
import { passkeys, totpSecrets, users, verifications } from './tables';

/** Revokes a user's reset links, email codes and unfinished sign-ins. */
export async function revokePending(
  db: Queryable,
  { id, email }: { id: string; email: string },
): Promise<void> {
  await db.delete(verifications).where(
    or(
      // Better Auth stores the user's id in either column, sometimes inside a longer value.
      sql`strpos(${verifications.identifier} || ${verifications.value}, ${id}) > 0`,
      eq(verifications.identifier, `sign-in-otp-${email}`),
    ),
  );
}

export async function revokePasskeysAndTotp(tx: Transaction, userId: string): Promise<void> {
  await tx.delete(passkeys).where(eq(passkeys.userId, userId));
  await revokeTotp(tx, userId);
}

export async function revokeTotp(tx: Transaction, userId: string): Promise<void> {
  await tx.delete(totpSecrets).where(eq(totpSecrets.userId, userId));
  await tx.update(users).set({ twoFactorEnabled: false }).where(eq(users.id, userId));
}

import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { sessions, users } from './tables';

/** Ends a user's sessions and blocks sign-in. Suspending again keeps the original date. */
export async function suspendUser(tx: Transaction, userId: string): Promise<void> {
  await tx
    .update(users)
    .set({ suspendedAt: sql`now()` })
    .where(and(eq(users.id, userId), isNull(users.suspendedAt)));
  await tx.delete(sessions).where(eq(sessions.userId, userId));
}

export async function reinstateUser(tx: Transaction, userId: string): Promise<void> {
  await tx.update(users).set({ suspendedAt: null }).where(eq(users.id, userId));
}

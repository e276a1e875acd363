import type { SignInMethods } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { credentials, passkeys, users } from './tables';

export async function readSignInMethods(db: Queryable, userId: string): Promise<SignInMethods> {
  const [found, keys] = await Promise.all([
    db
      .select({ hasTotp: users.twoFactorEnabled, credentialId: credentials.id })
      .from(users)
      .leftJoin(credentials, eq(credentials.userId, users.id))
      .where(eq(users.id, userId)),
    db.select().from(passkeys).where(eq(passkeys.userId, userId)).orderBy(passkeys.id),
  ]);
  const { hasTotp, credentialId } = onlyRow(found);
  return {
    hasPassword: credentialId !== null,
    hasTotp,
    passkeys: keys.map(({ id, name, createdAt }) => ({
      id,
      name,
      createdAt: createdAt.toISOString(),
    })),
  };
}

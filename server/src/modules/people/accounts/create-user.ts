import { eq } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { User } from '../../../infra/http/handler';
import { newId } from '../../../infra/ids';
import { credentials, users } from './tables';

export interface NewUser {
  name: string;
  email: string;
  password: string;
  isOwner?: boolean;
}

/** Creates a user with a verified email address. An existing user is returned unchanged. */
export async function findOrCreateUser(
  { db, now, passwords }: Deps,
  { password, ...user }: NewUser,
): Promise<User> {
  const email = user.email.toLowerCase();
  const find = (): Promise<User[]> => db.select().from(users).where(eq(users.email, email));
  const [existing] = await find();
  if (existing) return existing;

  const hash = await passwords.hash(password);
  await db.transaction(async (tx) => {
    const id = newId('user');
    const { rowCount } = await tx
      .insert(users)
      .values({ ...user, id, email, emailVerified: true, createdAt: now() })
      .onConflictDoNothing();
    if (rowCount === 0) return;
    await tx.insert(credentials).values({
      id: newId('account'),
      userId: id,
      accountId: id,
      providerId: 'credential',
      password: hash,
    });
  });
  return onlyRow(await find());
}

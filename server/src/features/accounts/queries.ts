import { eq } from 'drizzle-orm';
import type { Queryable } from '../../infra/db/database';
import { users } from './tables';

export async function findUserId(db: Queryable, email: string): Promise<string | undefined> {
  const [user] = await db.select({ id: users.id }).from(users).where(eq(users.email, email));
  return user?.id;
}

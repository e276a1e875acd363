import { and, eq, inArray, isNull } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Job } from '../../../infra/jobs/job';
import { users } from '../../people';
import { orders } from './tables';

/** Links guest orders to the user with the same email address, once that address is verified. */
export async function claimGuestOrders(db: Queryable, userId: string): Promise<void> {
  const verifiedEmail = db
    .select({ email: users.email })
    .from(users)
    .where(and(eq(users.id, userId), users.emailVerified));
  await db
    .update(orders)
    .set({ buyerId: userId })
    .where(and(isNull(orders.buyerId), inArray(orders.email, verifiedEmail)));
}

export const claimGuestOrdersJob: Job<{ userId: string }> = {
  name: 'orders.claim-guest-orders',
  title: 'account',
  on: ['user.email_verified'],
  run: ({ db }, { userId }) => claimGuestOrders(db, userId),
};

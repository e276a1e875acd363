import { eq } from 'drizzle-orm';
import type { Queryable } from '../../infra/db/database';
import type { User } from '../../infra/http/handler';
import { tokensMatch } from '../../infra/ids';
import { orders } from './tables';

export async function holdsOrder(
  db: Queryable,
  orderId: string,
  { user, token }: { user: User | null; token?: string },
): Promise<boolean> {
  const [order] = await db
    .select({ buyerId: orders.buyerId, token: orders.token })
    .from(orders)
    .where(eq(orders.id, orderId));
  if (!order) return false;
  return order.buyerId === user?.id || tokensMatch(token ?? '', order.token);
}

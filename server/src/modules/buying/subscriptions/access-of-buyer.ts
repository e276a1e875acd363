import { and, desc, eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { sellerOrders } from '../../orders';
import { hasAccess } from './access';
import { type Plan, planOf } from './plans';
import { subscriptions } from './tables';

/** The plan through which a buyer has access to a product now, if there is one. */
export async function findPlanWithAccess(
  { db, now }: Deps,
  buyerId: string,
  productId: string,
): Promise<Plan | undefined> {
  const rows = await db
    .select({ row: subscriptions, lastOrder: sellerOrders })
    .from(subscriptions)
    .innerJoin(sellerOrders, eq(sellerOrders.id, subscriptions.lastSellerOrderId))
    .where(and(eq(subscriptions.buyerId, buyerId), eq(subscriptions.productId, productId)))
    .orderBy(desc(subscriptions.id));
  const found = rows.find(({ row, lastOrder }) => hasAccess(row, lastOrder, now()));
  return found && planOf(found.row, found.row.planId);
}

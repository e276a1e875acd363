import { eq, sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { returnStock } from '../../catalogue';
import { orderEvents } from './events';
import { type OrderItemRow, orderItems, type SellerOrderRow, sellerOrders } from './tables';

/**
 * How much of a seller order's total, commission and coupon funding a refund or dispute reverses.
 */
export interface Clawback {
  amount: number;
  commission: number;
  platformFunded: number;
}

/** Adds a clawback to a seller order's running totals. A `sign` of -1 removes it again. */
export async function countClawback(
  tx: Transaction,
  sellerOrderId: string,
  as: 'refunded' | 'disputed',
  clawback: Clawback,
  sign: 1 | -1 = 1,
): Promise<void> {
  await tx
    .update(sellerOrders)
    .set({
      [as]: sql`${sellerOrders[as]} + ${sign * clawback.amount}`,
      commissionReturned: sql`${sellerOrders.commissionReturned} + ${sign * clawback.commission}`,
      fundingReturned: sql`${sellerOrders.fundingReturned} + ${sign * clawback.platformFunded}`,
    })
    .where(eq(sellerOrders.id, sellerOrderId));
}

/** Restocks each item until its `restocked` count reaches `upTo`, so repeating it is safe. */
export async function restockItems(
  deps: Deps,
  tx: Transaction,
  items: (OrderItemRow & { upTo: number })[],
): Promise<void> {
  const behind = items.filter(({ upTo, restocked }) => upTo > restocked);
  for (const { id, upTo } of behind)
    await tx.update(orderItems).set({ restocked: upTo }).where(eq(orderItems.id, id));
  await returnStock(
    deps,
    tx,
    behind.map(({ variantId, upTo, restocked }) => ({ variantId, quantity: upTo - restocked })),
  );
}

/** Cancels a paid seller order that was fully refunded before it shipped or was picked up. */
export async function cancelSellerOrder(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
  at: Date,
): Promise<void> {
  await tx
    .update(sellerOrders)
    .set({ fulfilment: 'cancelled', cancelledAt: at })
    .where(eq(sellerOrders.id, sellerOrder.id));
  await publish(deps, tx, orderEvents('order.cancelled', [sellerOrder]));
}

import { eq, sql } from 'drizzle-orm';
import { onlyRow, type Queryable, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { returnStock } from '../../catalogue';
import { orderEvents } from './events';
import {
  type OrderItemRow,
  orderItems,
  type PaymentRow,
  payments,
  type SellerOrderRow,
  sellerOrders,
} from './tables';

/** What a refund or a dispute takes back of a seller order's total, commission and funding. */
export interface Clawback {
  amount: number;
  commission: number;
  platformFunded: number;
}

export interface LockedPayment {
  payment: PaymentRow;
  /** By seller, which is the order that debts are locked in. */
  sellerOrders: SellerOrderRow[];
}

/** Makes everything else that would take from this payment wait for the transaction. */
export async function lockPayment(tx: Transaction, paymentId: string): Promise<LockedPayment> {
  const payment = onlyRow(
    await tx.select().from(payments).where(eq(payments.id, paymentId)).for('no key update'),
  );
  const sellerOrderRows = await tx
    .select()
    .from(sellerOrders)
    .where(eq(sellerOrders.paymentId, paymentId))
    .orderBy(sellerOrders.sellerId)
    .for('no key update');
  return { payment, sellerOrders: sellerOrderRows };
}

export function sellerOrderOf(
  { sellerOrders: sellerOrderRows }: LockedPayment,
  sellerOrderId: string,
): SellerOrderRow {
  return onlyRow(sellerOrderRows.filter(({ id }) => id === sellerOrderId));
}

export function listItemRows(db: Queryable, sellerOrderId: string): Promise<OrderItemRow[]> {
  return db
    .select()
    .from(orderItems)
    .where(eq(orderItems.sellerOrderId, sellerOrderId))
    .orderBy(orderItems.id);
}

/** Counts a takeback against a seller order or, with a `sign` of -1, no longer. */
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

/** Puts back in stock as many of each item as it takes for `restocked` to reach `upTo`. */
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

/** Cancels a paid seller order that was refunded in full before it was sent. */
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

import { and, eq, inArray } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { orderItems, payments, sellerOrders } from './tables';

/** Earlier versions stored a free change of plan as an order to fulfil. Closes any that is open. */
export async function closeFreeAdjustments(db: Queryable, invoiceIds: string[]): Promise<void> {
  if (invoiceIds.length === 0) return;
  await db.transaction(async (tx) => {
    const paymentIds = tx
      .select({ id: payments.id })
      .from(payments)
      .where(inArray(payments.stripeInvoiceId, invoiceIds));
    const closed = await tx
      .update(sellerOrders)
      .set({ isAdjustment: true, delivery: null, handlingDays: null, fulfilment: 'delivered' })
      .where(
        and(
          inArray(sellerOrders.paymentId, paymentIds),
          eq(sellerOrders.fulfilment, 'unfulfilled'),
        ),
      )
      .returning({ id: sellerOrders.id });
    for (const { id } of closed)
      await tx
        .update(orderItems)
        .set({ isPhysical: false })
        .where(eq(orderItems.sellerOrderId, id));
  });
}

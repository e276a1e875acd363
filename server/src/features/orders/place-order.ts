import { sum } from '@markethall/shared/money';
import { onlyRow, type Transaction } from '../../infra/db/database';
import { newId, newToken } from '../../infra/ids';
import { startWaiting } from '../../infra/jobs/sweep';
import {
  orderItems,
  orders,
  payments,
  sellerOrders,
  type OrderRow,
  type PaymentRow,
} from './tables';

export type NewItem = Omit<typeof orderItems.$inferInsert, 'id' | 'sellerOrderId'>;

export type NewPart = Omit<typeof sellerOrders.$inferInsert, 'id' | 'orderId' | 'paymentId'> & {
  items: NewItem[];
};

export interface NewPayment {
  stripeAccountId: string | null;
  parts: NewPart[];
}

export type NewOrder = Omit<OrderRow, 'id' | 'number' | 'token'> & { payments: NewPayment[] };

export interface PlacedOrder {
  order: OrderRow;
  /** In the order in which they were given. */
  payments: PaymentRow[];
}

/** Writes down an order as it was priced, with every payment still awaited. */
export async function placeOrder(
  tx: Transaction,
  { payments: due, ...details }: NewOrder,
): Promise<PlacedOrder> {
  const orderId = newId('order');
  const newPayments = due.map((payment) => ({ ...payment, id: newId('pay'), orderId }));
  const newParts = newPayments.flatMap(({ id: paymentId, parts }) =>
    parts.map((part) => ({ ...part, id: newId('sale'), orderId, paymentId })),
  );
  const newItems = newParts.flatMap(({ id: sellerOrderId, items }) =>
    items.map((item) => ({ ...item, id: newId('item'), sellerOrderId })),
  );

  const order = onlyRow(
    await tx
      .insert(orders)
      .values({ ...details, id: orderId, token: newToken() })
      .returning(),
  );
  const placed = await tx
    .insert(payments)
    .values(
      newPayments.map(({ parts, ...payment }) => ({
        ...payment,
        amount: sum(parts.map(({ total }) => total)),
        ...startWaiting(order.createdAt),
      })),
    )
    .returning();
  await tx.insert(sellerOrders).values(newParts);
  await tx.insert(orderItems).values(newItems);
  return { order, payments: placed };
}

import { sum } from '@markethall/shared/money';
import { sql } from 'drizzle-orm';
import { insertMany, withDefaults } from '../../../infra/db/bulk';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import { executePrepared } from '../../../infra/db/prepared';
import { newId, newToken } from '../../../infra/ids';
import { startWaiting } from '../../../infra/jobs/sweep';
import { dueDateOf } from './payment-status';
import {
  orderItems,
  orders,
  payments,
  sellerOrders,
  type OrderRow,
  type PaymentRow,
  type SellerOrderRow,
} from './tables';

export type NewItem = Omit<typeof orderItems.$inferInsert, 'id' | 'sellerOrderId'>;

export type NewSellerOrder = Omit<
  typeof sellerOrders.$inferInsert,
  'id' | 'orderId' | 'paymentId' | 'isConfirmed'
> & {
  items: NewItem[];
};

type NewPayment = Pick<PaymentRow, 'method' | 'stripeAccountId'> & {
  sellerOrders: NewSellerOrder[];
};

export type NewOrder = Omit<OrderRow, 'number' | 'token'> & { payments: NewPayment[] };

export type PlacedPayment = PaymentRow & { sellerOrders: SellerOrderRow[] };

export interface PlacedOrder {
  order: OrderRow;
  /** In the same order as `NewOrder.payments`. */
  payments: PlacedPayment[];
}

/** Inserts a priced order. All its payments start as `awaiting_payment`. */
export async function placeOrder(
  tx: Transaction,
  { payments: due, ...details }: NewOrder,
): Promise<PlacedOrder> {
  const { id: orderId, createdAt } = details;
  const newPayments = due.map((payment) => ({
    ...payment,
    id: newId('pay'),
    orderId,
    amount: sum(payment.sellerOrders.map(({ total }) => total)),
    createdAt,
    ...startWaiting(createdAt),
    ...(payment.method !== 'stripe' && { nextCheckAt: dueDateOf({ createdAt }) }),
  }));
  const newSellerOrders = newPayments.flatMap(
    ({ id: paymentId, method, sellerOrders: sellerOrderRows }) =>
      sellerOrderRows.map((sellerOrder) => ({
        ...sellerOrder,
        id: newId('sale'),
        orderId,
        paymentId,
        isConfirmed: method !== 'stripe',
      })),
  );
  const newItems = newSellerOrders.flatMap(({ id: sellerOrderId, items }) =>
    items.map((item) => ({ ...item, id: newId('item'), sellerOrderId })),
  );

  const order = { ...details, token: newToken() };
  const placed = newPayments.map((payment) => withDefaults(payments, payment));
  const sellerOrderRows = newSellerOrders.map((sellerOrder) =>
    withDefaults(sellerOrders, sellerOrder),
  );
  const items = newItems.map((item) => withDefaults(orderItems, item));
  const { rows } = await executePrepared<{ number: string }>(
    tx,
    sql`
    with due as (${insertMany(payments, placed)}), parts as (${insertMany(sellerOrders, sellerOrderRows)}),
      items as (${insertMany(orderItems, items)})
    ${insertMany(orders, [order])} returning number`,
  );
  return {
    order: { ...order, number: Number(onlyRow(rows).number) },
    payments: placed.map((payment) => ({
      ...payment,
      sellerOrders: sellerOrderRows.filter(({ paymentId }) => paymentId === payment.id),
    })),
  };
}

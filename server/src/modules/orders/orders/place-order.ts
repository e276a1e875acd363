import { sql } from 'drizzle-orm';
import { insertMany, withDefaults } from '../../../infra/db/bulk';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import { executePrepared } from '../../../infra/db/prepared';
import { newId, newToken } from '../../../infra/ids';
import { type Amounts, totalsOf } from '../pricing/amount-lines';
import { orderItems, type OrderRow, orders, type SellerOrderRow, sellerOrders } from './tables';

export type NewOrder = Omit<OrderRow, 'number' | 'token'>;

type NewItem = Omit<typeof orderItems.$inferInsert, 'sellerOrderId'>;

export type NewSellerOrder = Omit<
  typeof sellerOrders.$inferInsert,
  'id' | 'orderId' | 'paymentId' | 'isConfirmed' | keyof Amounts
> & { items: NewItem[] };

export async function insertOrder(tx: Transaction, details: NewOrder): Promise<OrderRow> {
  const order = { ...details, token: newToken() };
  const { rows } = await executePrepared<{ number: string }>(
    tx,
    sql`${insertMany(orders, [order])} returning number`,
  );
  return { ...order, number: Number(onlyRow(rows).number) };
}

export async function insertSellerOrders(
  tx: Transaction,
  given: (NewSellerOrder & Pick<SellerOrderRow, 'orderId' | 'paymentId' | 'isConfirmed'>)[],
): Promise<SellerOrderRow[]> {
  const named = given.map((one) => ({ ...one, ...totalsOf(one.amountLines), id: newId('sale') }));
  const rows = named.map((sellerOrder) => withDefaults(sellerOrders, sellerOrder));
  const items = named.flatMap(({ id: sellerOrderId, items: own }) =>
    own.map((item) =>
      withDefaults(orderItems, {
        ...item,
        sellerOrderId,
        reserved: item.tookStock ? item.quantity : 0,
      }),
    ),
  );
  await executePrepared(
    tx,
    sql`with items as (${insertMany(orderItems, items)}) ${insertMany(sellerOrders, rows)}`,
  );
  return rows;
}

import type { OrderPart } from '@markethall/shared';
import { type Column, eq } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { sellers } from '../../people';
import {
  findItemsWithUnits,
  type JoinedSellerOrder,
  sellerOrderColumns,
  toOrderPart,
} from './read-seller-orders';
import { type OrderRow, orders, payments, sellerOrders } from './tables';

/** An order with some of its seller orders, such as those that an email is about. */
export interface OrderSummary {
  order: OrderRow;
  sellerOrders: [OrderPart, ...OrderPart[]];
  /** A string, so that it is not formatted with thousands separators. */
  number: string;
}

export const summarisePayment = summariseBy(sellerOrders.paymentId);
export const summariseSellerOrder = summariseBy(sellerOrders.id);

function summariseBy(column: Column): (deps: Deps, id: string) => Promise<OrderSummary> {
  const select = prepared((db, { id }: Slots<{ id: string }>) =>
    db
      .select({ ...sellerOrderColumns, order: orders })
      .from(sellerOrders)
      .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
      .innerJoin(sellers, eq(sellers.id, sellerOrders.sellerId))
      .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
      .where(eq(column, id))
      .orderBy(sellerOrders.id),
  );
  return async ({ db }, id) => toSummary(db, await select(db, { id }));
}

async function toSummary(
  db: Queryable,
  rows: (JoinedSellerOrder & { order: OrderRow })[],
): Promise<OrderSummary> {
  const items = await findItemsWithUnits(
    db,
    rows.map(({ sellerOrder }) => sellerOrder.id),
  );
  const first = onlyRow(rows);
  return {
    order: first.order,
    sellerOrders: [
      toOrderPart(first, items),
      ...rows.slice(1).map((row) => toOrderPart(row, items)),
    ],
    number: String(first.order.number),
  };
}

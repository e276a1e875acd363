import type { OrderPart } from '@markethall/shared';
import { eq, type SQL } from 'drizzle-orm';
import { onlyRow } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { lockRecipient } from '../accounts/queries';
import type { Letter } from '../mail/letter';
import { queueMail } from '../mail/queue-mail';
import { findItems, partColumns, toOrderPart } from '../orders/read-parts';
import { orders, payments, sellerOrders, type OrderRow } from '../orders/tables';
import { sellers } from '../sellers/tables';

/** Some of one order's parts, as a mail speaks of them. */
export interface Sale {
  order: OrderRow;
  parts: [OrderPart, ...OrderPart[]];
  /** The order's number as text, which is not grouped like a quantity. */
  number: string;
}

export function readSaleOfPayment(deps: Deps, paymentId: string): Promise<Sale> {
  return readSale(deps, eq(sellerOrders.paymentId, paymentId));
}

export function readSaleOfPart(deps: Deps, sellerOrderId: string): Promise<Sale> {
  return readSale(deps, eq(sellerOrders.id, sellerOrderId));
}

async function readSale({ db }: Deps, where: SQL): Promise<Sale> {
  const rows = await db
    .select({ ...partColumns, order: orders })
    .from(sellerOrders)
    .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
    .innerJoin(sellers, eq(sellers.id, sellerOrders.sellerId))
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .where(where)
    .orderBy(sellerOrders.id);
  const items = await findItems(
    db,
    rows.map(({ part }) => part.id),
  );
  const first = onlyRow(rows);
  return {
    order: first.order,
    parts: [toOrderPart(first, items), ...rows.slice(1).map((row) => toOrderPart(row, items))],
    number: String(first.order.number),
  };
}

/** `write` is given the order's page, which for a guest is their private link. */
export async function tellBuyer(
  deps: Deps,
  { order }: Sale,
  key: string,
  write: (orderUrl: string) => Letter,
): Promise<void> {
  const page = `${deps.publicUrl}/orders/${order.id}`;
  const url = order.buyerId ? page : `${page}?token=${order.token}`;
  await deps.db.transaction(async (tx) => {
    const to = order.buyerId ? await lockRecipient(tx, order.buyerId) : order;
    if (to) await queueMail(deps, tx, { key, to, write: () => write(url) });
  });
}

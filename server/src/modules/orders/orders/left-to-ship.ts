// What is left to ship. Every page, packing slip and email takes it from here.
import type { ItemCount } from '@markethall/shared';
import { eq, type SQL, sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { type OrderItemRow, orderItems, type SellerOrderRow, sellerOrders } from './tables';

type ItemUnits = Pick<OrderItemRow, 'isPhysical' | 'quantity' | 'shipped' | 'cancelled'>;
type Progress = Pick<SellerOrderRow, 'fulfilment'>;

/** The units of an item that the shop still has to ship, or to hand over at pickup. */
export function unitsToShip(item: ItemUnits, sellerOrder: Progress): number {
  if (!item.isPhysical || !isStillAtShop(sellerOrder)) return 0;
  return item.quantity - item.shipped - item.cancelled;
}

export function linesToShip(items: OrderItemRow[], sellerOrder: Progress): ItemCount[] {
  return items
    .map((item) => ({ itemId: item.id, quantity: unitsToShip(item, sellerOrder) }))
    .filter(({ quantity }) => quantity > 0);
}

/** Whether at least part of a seller order has yet to leave the shop. */
export function isStillAtShop({ fulfilment }: Progress): boolean {
  return fulfilment === 'unfulfilled' || fulfilment === 'ready_for_pickup';
}

export function isPartlyShipped(
  sellerOrder: Pick<SellerOrderRow, 'fulfilment' | 'shipments'>,
): boolean {
  return sellerOrder.fulfilment === 'unfulfilled' && sellerOrder.shipments.length > 0;
}

/** False while a chargeback holds all the money, so the order comes back if the dispute is won. */
export function isStillPaidFor(): SQL {
  const { total, refunded, disputed } = sellerOrders;
  return sql`(${disputed} = 0 or ${refunded} + ${disputed} < ${total})`;
}

export function hasItemsToFulfil(): SQL {
  const { sellerOrderId, quantity, shipped, cancelled } = orderItems;
  return sql`exists (select from ${orderItems}
    where ${sellerOrderId} = ${sellerOrders.id} and ${quantity} > ${shipped} + ${cancelled})`;
}

/**
 * Takes units off what is left to ship, or puts them back with a `sign` of -1. Nothing else changes
 * `unitsToShip`. Call it with the seller order locked.
 */
export async function countUnits(
  tx: Transaction,
  as: 'shipped' | 'cancelled',
  lines: ItemCount[],
  sign: 1 | -1 = 1,
): Promise<void> {
  for (const { itemId, quantity } of lines.filter((line) => line.quantity > 0)) {
    await tx
      .update(orderItems)
      .set({ [as]: sql`${orderItems[as]} + ${sign * quantity}` })
      .where(eq(orderItems.id, itemId));
  }
}

import { and, eq, or, sql } from 'drizzle-orm';
import type { Queryable, Transaction } from '../../../infra/db/database';
import { executePrepared, prepared, type Slots } from '../../../infra/db/prepared';
import { variants } from '../../catalogue';
import { type OrderItemRow, orderItems, orders, payments, sellerOrders } from './tables';

export type OpenItem = Pick<OrderItemRow, 'variantId' | 'quantity' | 'tookStock' | 'cartLineId'> & {
  orderId: string;
  productId: string;
  couponCode: string | null;
  /** Another payment of the same order is paid or processing, so the order keeps its coupon. */
  isPartlyPaid: boolean;
};

const selectOpenItems = prepared(
  (db, { buyerId, guestKey }: Slots<Record<'buyerId' | 'guestKey', string | null>>) => {
    const isTheirs = or(eq(orders.buyerId, buyerId), eq(orders.guestKey, guestKey));
    // Older Checkout Sessions have expired, even if Stripe never told us.
    const isRecent = sql`${payments.createdAt} > now() - interval '1 hour'`;
    const { variantId, quantity, tookStock, cartLineId } = orderItems;
    return db
      .select({
        orderId: orders.id,
        couponCode: orders.couponCode,
        isPartlyPaid: sql<boolean>`exists (select from ${payments} as other
        where other.order_id = ${orders.id} and other.status in ('processing', 'paid'))`,
        productId: variants.productId,
        variantId,
        quantity,
        tookStock,
        cartLineId,
      })
      .from(orders)
      .innerJoin(payments, eq(payments.orderId, orders.id))
      .innerJoin(sellerOrders, eq(sellerOrders.paymentId, payments.id))
      .innerJoin(orderItems, eq(orderItems.sellerOrderId, sellerOrders.id))
      .innerJoin(variants, eq(variants.id, orderItems.variantId))
      .where(
        and(
          isTheirs,
          eq(payments.status, 'awaiting_payment'),
          eq(payments.provider, 'stripe'),
          isRecent,
        ),
      );
  },
);

/**
 * Returns the items in a buyer's unpaid checkouts. Guests are matched by cookie, not by email
 * address, which anyone could enter to cancel someone else's checkout.
 */
export async function findOpenItems(
  db: Queryable,
  buyerId: string | null,
  guestKey: string | null,
): Promise<OpenItem[]> {
  return buyerId || guestKey ? selectOpenItems(db, { buyerId, guestKey }) : [];
}

/**
 * Unlinks a payment's items from the cart, and returns the quantity bought of each cart line. A
 * second call returns an empty map.
 */
export async function detachFromCart(
  tx: Transaction,
  paymentId: string,
): Promise<Map<string, number>> {
  const { rows } = await executePrepared<{ line: string; quantity: number }>(
    tx,
    sql`
    with attached as (
      select id, cart_line_id from order_items
      where seller_order_id in (select id from seller_orders where payment_id = ${paymentId})
        and cart_line_id is not null
      for no key update)
    update order_items set cart_line_id = null from attached where order_items.id = attached.id
    returning attached.cart_line_id as line, quantity`,
  );
  return new Map(rows.map(({ line, quantity }) => [line, quantity]));
}

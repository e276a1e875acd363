import { and, eq, inArray, isNotNull, or, sql } from 'drizzle-orm';
import type { Queryable, Transaction } from '../../infra/db/database';
import { variants } from '../catalogue/tables';
import { orderItems, orders, payments, sellerOrders, type OrderItemRow } from './tables';

export type OpenItem = Pick<OrderItemRow, 'variantId' | 'quantity' | 'tookStock' | 'cartLineId'> & {
  orderId: string;
  productId: string;
  couponCode: string | null;
  /** Another shop of its order has been paid, so the order keeps its coupon. */
  isPartlyPaid: boolean;
};

/**
 * What a buyer has in checkouts whose payment page is still open. A guest is known by cookie, never
 * by e-mail address, which anyone could type to end someone else's checkout.
 */
export async function findOpenItems(
  db: Queryable,
  buyerId: string | null,
  guestKey: string | null,
): Promise<OpenItem[]> {
  const isTheirs = or(
    buyerId ? eq(orders.buyerId, buyerId) : undefined,
    guestKey ? eq(orders.guestKey, guestKey) : undefined,
  );
  if (!isTheirs) return [];

  // An older page cannot be paid, even if Stripe has never told us how it ended.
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
        eq(payments.method, 'stripe'),
        isRecent,
      ),
    );
}

/** Answers how many of each cart line a payment is for, the first time that it is asked. */
export async function detachFromCart(
  tx: Transaction,
  paymentId: string,
): Promise<Map<string, number>> {
  const parts = tx
    .select({ id: sellerOrders.id })
    .from(sellerOrders)
    .where(eq(sellerOrders.paymentId, paymentId));
  const isAttached = and(
    inArray(orderItems.sellerOrderId, parts),
    isNotNull(orderItems.cartLineId),
  );
  const items = await tx.select().from(orderItems).where(isAttached).for('no key update');
  if (items.length > 0) await tx.update(orderItems).set({ cartLineId: null }).where(isAttached);
  return new Map(items.map(({ cartLineId, quantity }) => [cartLineId ?? '', quantity]));
}

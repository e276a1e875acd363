import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { releaseCoupon } from '../coupons/redeem-coupon';
import { couponRedemptions } from '../coupons/tables';
import { isPending } from './payment-status';
import { orders, payments, sellerOrders } from './tables';

/** Gives an order's coupon back once every seller order that it discounted is cancelled or unpaid. */
export async function releaseUnusedCoupon(tx: Transaction, orderId: string): Promise<void> {
  // Without the lock, two seller orders ending at once would each see the other as still active.
  const [redemption] = await tx
    .select({ orderId: couponRedemptions.orderId })
    .from(couponRedemptions)
    .where(eq(couponRedemptions.orderId, orderId))
    .for('update');
  if (!redemption) return;

  const { discount, fulfilment } = sellerOrders;
  const rows = await tx
    .select({ discount, fulfilment, status: payments.status, kind: orders.kind })
    .from(sellerOrders)
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
    .where(eq(sellerOrders.orderId, orderId));
  const isInUse = rows
    .filter((row) => isPending(row) || row.status === 'paid')
    // A subscription outlives its first order, and so does its coupon.
    .some((row) => row.kind !== 'purchase' || (row.discount > 0 && row.fulfilment !== 'cancelled'));
  if (!isInUse) await releaseCoupon(tx, orderId);
}

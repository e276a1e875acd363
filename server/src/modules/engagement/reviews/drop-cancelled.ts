import { and, eq, isNotNull } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Job } from '../../../infra/jobs/job';
import { variants } from '../../catalogue';
import { refunds } from '../../money';
import { orderItems, orders, sellerOrders } from '../../orders';
import { findEntitlingOrderId, listPurchases } from './purchases';
import { lockRatings, updateRatings } from './ratings';
import { type ReviewRow, reviews } from './tables';

/** Removes a cancelled order's reviews. Otherwise anyone could buy, review and cancel for free. */
export const dropCancelledJob: Job<{ refundId: string }> = {
  name: 'reviews.drop-cancelled',
  title: 'review',
  on: ['refund.pending', 'refund.succeeded', 'refund.failed'],
  run: ({ db }, { refundId }) =>
    db.transaction(async (tx) => {
      const items = await tx
        .select({
          sellerOrder: sellerOrders,
          buyerId: orders.buyerId,
          productId: variants.productId,
        })
        .from(refunds)
        .innerJoin(sellerOrders, eq(sellerOrders.id, refunds.sellerOrderId))
        .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
        .innerJoin(orderItems, eq(orderItems.sellerOrderId, sellerOrders.id))
        .innerJoin(variants, eq(variants.id, orderItems.variantId))
        .where(and(eq(refunds.id, refundId), isNotNull(sellerOrders.cancelledAt)));
      if (!items[0]) return;
      const { sellerOrder, buyerId } = items[0];

      // This lock also waits for any review that is being saved.
      await lockRatings(
        tx,
        items.map(({ productId }) => productId),
      );
      const isOfSellerOrder = and(
        eq(reviews.orderId, sellerOrder.orderId),
        eq(reviews.sellerId, sellerOrder.sellerId),
      );
      const kept = await listPurchases(tx, { orderId: sellerOrder.orderId });
      for (const review of await tx.select().from(reviews).where(isOfSellerOrder)) {
        const isKept = kept.some(({ product }) => product.id === review.productId);
        if (!isKept) await moveOrDrop(tx, review, buyerId);
      }
    }),
};

/** Keeps the review if its author has another qualifying order for the product. */
async function moveOrDrop(
  tx: Transaction,
  review: ReviewRow,
  buyerId: string | null,
): Promise<void> {
  const { id, productId } = review;
  const orderId = buyerId && (await findEntitlingOrderId(tx, buyerId, productId));
  if (orderId) {
    await tx.update(reviews).set({ orderId }).where(eq(reviews.id, id));
    return;
  }
  await tx.delete(reviews).where(eq(reviews.id, id));
  await updateRatings(tx, review, null);
}

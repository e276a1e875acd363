import { and, eq, inArray, lte, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { planned } from '../../../infra/jobs/queue';
import { after, MINUTE } from '../../../infra/time';
import { products, variants } from '../../catalogue';
import { disputes, holds, refunds } from '../../money';
import { orderItems, sellerOrders } from '../../orders';
import { listHeldOrders } from './protected-orders';
import { reviewHold } from './review-hold';

const HOLDS_PER_SWEEP = 500;

type AboutOrder = { sellerOrderId: string };

/** A protected order of nothing but downloads is delivered as soon as it is paid. */
export const startHoldJob: Job<AboutOrder> = {
  name: 'protection.start',
  title: 'hold',
  on: ['hold.started'],
  async run(deps, { sellerOrderId: id }) {
    const items = await deps.db
      .select({ isPhysical: orderItems.isPhysical, kind: products.kind })
      .from(orderItems)
      .innerJoin(variants, eq(variants.id, orderItems.variantId))
      .innerJoin(products, eq(products.id, variants.productId))
      .where(eq(orderItems.sellerOrderId, id));
    if (items.every(({ isPhysical, kind }) => !isPhysical && kind === 'digital')) {
      await deps.db
        .update(sellerOrders)
        .set({ fulfilment: 'delivered', deliveredAt: sellerOrders.paidAt })
        .where(and(eq(sellerOrders.id, id), eq(sellerOrders.fulfilment, 'unfulfilled')));
    }
    await reviewHolds(deps, eq(holds.id, id));
  },
};

export const reviewHoldJob: Job<AboutOrder> = {
  name: 'protection.review',
  title: 'hold',
  on: [
    'hold.changed',
    'order.shipped',
    'order.ready_for_pickup',
    'order.delivered',
    'return.updated',
  ],
  run: (deps, { sellerOrderId }) => reviewHolds(deps, eq(holds.id, sellerOrderId)),
};

export const reviewAfterRefundJob: Job<{ refundId: string }> = {
  name: 'protection.review-after-refund',
  title: 'hold',
  on: ['refund.succeeded', 'refund.failed'],
  run(deps, { refundId }) {
    const refunded = deps.db
      .select({ id: refunds.sellerOrderId })
      .from(refunds)
      .where(eq(refunds.id, refundId));
    return reviewHolds(deps, inArray(holds.id, refunded));
  },
};

export const reviewAfterDisputeJob: Job<{ disputeId: string }> = {
  name: 'protection.review-after-dispute',
  title: 'hold',
  on: ['dispute.closed'],
  run(deps, { disputeId }) {
    const disputed = deps.db
      .select({ id: disputes.paymentId })
      .from(disputes)
      .where(eq(disputes.id, disputeId));
    return reviewHolds(deps, inArray(sellerOrders.paymentId, disputed));
  },
};

export const reviewShopJob: Job<{ sellerId: string }> = {
  name: 'protection.review-shop',
  title: 'hold',
  on: ['seller.approved', 'seller.unfrozen'],
  async run({ db, jobs }, { sellerId }) {
    const held = await listHeldOrders(db, eq(holds.sellerId, sellerId));
    await jobs.enqueueAll(
      db,
      held.map(({ id }) => planned(reviewHoldJob, { sellerOrderId: id })),
    );
  },
};

/** Reviews the holds whose next date has come. One that fails is left to a job of its own. */
export const sweepHoldsJob: Job = {
  name: 'protection.sweep',
  title: 'hold',
  schedule: '* * * * *',
  pool: 'background',
  async run(deps) {
    for (const { id } of await claimDueHolds(deps.db, deps.now())) {
      await reviewHolds(deps, eq(holds.id, id)).catch(async (err: unknown) => {
        deps.log.warn({ err, sellerOrderId: id }, 'Could not review a hold. A job will retry');
        await deps.jobs.enqueue(
          deps.db,
          reviewHoldJob,
          { sellerOrderId: id },
          { key: `hold:${id}` },
        );
      });
    }
  },
};

/** Postpones their next check, so that another sweep does not take the same ones. */
function claimDueHolds(db: Queryable, now: Date): Promise<{ id: string }[]> {
  const due = db
    .select({ id: holds.id })
    .from(holds)
    .where(lte(holds.nextCheckAt, now))
    .orderBy(holds.nextCheckAt)
    .limit(HOLDS_PER_SWEEP)
    .for('no key update', { skipLocked: true });
  return db
    .update(holds)
    .set({ nextCheckAt: after(now, 10 * MINUTE) })
    .where(inArray(holds.id, due))
    .returning({ id: holds.id });
}

/** Most orders have no hold, and cost only this one query. */
async function reviewHolds(deps: Deps, where: SQL): Promise<void> {
  const found = await deps.db
    .select({ id: sellerOrders.id, paymentId: sellerOrders.paymentId })
    .from(holds)
    .innerJoin(sellerOrders, eq(sellerOrders.id, holds.id))
    .where(where);
  for (const sellerOrder of found) await reviewHold(deps, sellerOrder);
}

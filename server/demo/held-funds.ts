import { and, desc, eq, isNotNull, isNull } from 'drizzle-orm';
import type { Deps } from '../src/infra/deps';
import { after, DAY, HOUR } from '../src/infra/time';
import { confirmReceipt } from '../src/modules/after-sale/protection/confirm-receipt';
import { startHoldJob } from '../src/modules/after-sale/protection/jobs';
import { reviewHold } from '../src/modules/after-sale/protection/review-hold';
import { requestReturn } from '../src/modules/after-sale/returns/request-return';
import { holds } from '../src/modules/money/holds/tables';
import { sellerOrders } from '../src/modules/orders/orders/tables';
import { oneItemOf } from './after-sales';
import { backdate, sendTransfersOf } from './make-sales';
import type { SandboxRemote } from './sandbox-remote';

/** The worker is not running yet, so this marks downloads as delivered in its place. */
export async function startHolds(deps: Deps): Promise<void> {
  for (const { id, createdAt } of await deps.db.select().from(holds))
    await startHoldJob.run({ ...deps, now: () => createdAt }, { sellerOrderId: id });
}

/** One buyer in three confirms receipt. The other delivered orders are released when they are due. */
export async function releaseDeliveredOrders(deps: Deps, sandbox: SandboxRemote): Promise<void> {
  const rows = await deps.db
    .select({ sellerOrder: sellerOrders, hold: holds })
    .from(holds)
    .innerJoin(sellerOrders, eq(sellerOrders.id, holds.id))
    .orderBy(holds.id);

  for (const [index, { sellerOrder, hold }] of rows.entries()) {
    if (!sellerOrder.deliveredAt || hold.releasedAt) continue;
    const isConfirmed = index % 3 === 0;
    const time = after(sellerOrder.deliveredAt, isConfirmed ? HOUR : hold.releaseAfterDays * DAY);
    if (time >= deps.now()) continue;
    const then = await backdate(deps, sandbox, time);
    await (isConfirmed ? confirmReceipt : reviewHold)(then, sellerOrder);
    await sendTransfersOf(then, sellerOrder.orderId);
  }
}

/** A buyer reports a problem with the shop's latest delivery, which keeps its funds held. */
export async function reportProblem(deps: Deps, sellerId: string): Promise<void> {
  const isDelivered = and(isNotNull(sellerOrders.deliveredAt), isNotNull(sellerOrders.delivery));
  const [found] = await deps.db
    .select({ sellerOrder: sellerOrders })
    .from(holds)
    .innerJoin(sellerOrders, eq(sellerOrders.id, holds.id))
    .where(and(eq(holds.sellerId, sellerId), isNull(holds.releasedAt), isDelivered))
    .orderBy(desc(holds.id))
    .limit(1);
  if (!found) return;
  await requestReturn(deps, found.sellerOrder, {
    lines: await oneItemOf(deps, found.sellerOrder),
    reason: 'wrong_item',
    message: 'The parcel had my name on it, but something else inside.',
  });
}

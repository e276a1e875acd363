import { DAYS_TO_DELIVER } from '@markethall/shared';
import { and, eq, inArray, isNotNull, lte, notExists, sql } from 'drizzle-orm';
import { mapInOrder } from '../../../infra/collections';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import type { Job } from '../../../infra/jobs/job';
import { after, DAY } from '../../../infra/time';
import { lockStock } from '../../catalogue';
import { handOverUnits, linesToShip, listItemRows, orderEvents, sellerOrders } from '../../orders';
import { returns } from '../returns/tables';

const ORDERS_PER_BATCH = 500;

/** An older delivery, as of orders from before an upgrade, is recorded without telling anyone. */
const ANNOUNCE_WITHIN_MS = 7 * DAY;

/** Marks as delivered what was shipped, or ready for pickup, with no word from anyone since. */
export const assumeDeliveryJob: Job = {
  name: 'fulfilment.assume-delivery',
  title: 'delivery',
  schedule: '*/10 * * * *',
  pool: 'background',
  async run(deps) {
    let count;
    do count = await deps.db.transaction((tx) => deliverBatch(deps, tx));
    while (count === ORDERS_PER_BATCH);
  },
};

async function deliverBatch(deps: Deps, tx: Transaction): Promise<number> {
  const { id, fulfilment, dispatchedAt, paidAt, total, refunded, disputed } = sellerOrders;
  const reportedMissing = tx
    .select()
    .from(returns)
    .where(
      and(
        eq(returns.sellerOrderId, id),
        eq(returns.reason, 'not_received'),
        inArray(returns.status, ['requested', 'approved', 'escalated']),
      ),
    );
  const due = tx
    .select({ id })
    .from(sellerOrders)
    .where(
      and(
        sql`${fulfilment} in ('shipped', 'ready_for_pickup')`,
        lte(dispatchedAt, after(deps.now(), -DAYS_TO_DELIVER * DAY)),
        isNotNull(paidAt),
        sql`(${total} = 0 or ${refunded} + ${disputed} < ${total})`,
        notExists(reportedMissing),
      ),
    )
    .limit(ORDERS_PER_BATCH)
    .for('no key update', { skipLocked: true });

  const delivered = await tx
    .update(sellerOrders)
    .set({
      fulfilment: 'delivered',
      deliveredAt: sql`greatest(${paidAt}, ${dispatchedAt} + ${DAYS_TO_DELIVER} * interval '24 hours')`,
      isDeliveryAssumed: true,
    })
    .where(inArray(id, due))
    .returning();

  const pickups = await mapInOrder(
    delivered.filter(({ delivery }) => delivery?.kind === 'pickup'),
    async ({ id }) => ({ id, items: await listItemRows(tx, id) }),
  );
  // Locking the stock one order at a time could deadlock with a checkout.
  await lockStock(
    tx,
    pickups.flatMap(({ items }) => items.map(({ variantId }) => variantId)),
  );
  for (const { id, items } of pickups)
    await handOverUnits(deps, tx, id, linesToShip(items, { fulfilment: 'ready_for_pickup' }));

  const since = after(deps.now(), -ANNOUNCE_WITHIN_MS);
  const recent = delivered.filter(({ deliveredAt }) => deliveredAt && deliveredAt > since);
  await publish(deps, tx, orderEvents('order.delivered', recent));
  return delivered.length;
}

import { and, eq, inArray, isNull, lte, or } from 'drizzle-orm';
import { prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { orders, payments, summarisePayment } from '../../orders';
import { abandonedCarts } from './tables';

/** A cheap first check, since most buyers have no abandoned cart. */
const selectOpenCarts = prepared((db, { paymentId }: Slots<{ paymentId: string }>) => {
  const { id, cartId, restoredTo, email, endedAt } = abandonedCarts;
  const cartIds = [orders.buyerId, orders.guestKey];
  const isTheirs = or(
    ...cartIds.flatMap((own) => [eq(cartId, own), eq(restoredTo, own)]),
    eq(email, orders.email),
  );
  return db
    .select({ id })
    .from(payments)
    .innerJoin(orders, eq(orders.id, payments.orderId))
    .innerJoin(
      abandonedCarts,
      and(isTheirs, isNull(endedAt), lte(abandonedCarts.idleSince, orders.createdAt)),
    )
    .where(eq(payments.id, paymentId));
});

async function endOnPurchase(deps: Deps, { paymentId }: { paymentId: string }): Promise<void> {
  const { db, now } = deps;
  const cartIds = (await selectOpenCarts(db, { paymentId })).map(({ id }) => id);
  if (cartIds.length === 0) return;
  const { order, sellerOrders } = await summarisePayment(deps, paymentId);
  if (order.kind === 'renewal') return;
  const bought = new Set(
    sellerOrders.flatMap(({ items }) => items.map(({ variantId }) => variantId)),
  );

  await db.transaction(async (tx) => {
    const ended = await tx
      .update(abandonedCarts)
      .set({ endedAt: now(), email: null })
      .where(and(isNull(abandonedCarts.endedAt), inArray(abandonedCarts.id, cartIds)))
      .returning();
    // `lines` is empty until a reminder is sent, so only reminded carts count as recovered.
    const recovered = ended.find(({ lines }) => lines.some((line) => bought.has(line.variantId)));
    if (!recovered) return;
    await tx
      .update(abandonedCarts)
      .set({ recoveredBy: order.id })
      .where(eq(abandonedCarts.id, recovered.id));
  });
}

export const END_ON_PURCHASE_JOBS: Job<{ paymentId: string }>[] = [
  {
    name: 'reminders.end-when-paid',
    title: 'reminder',
    on: ['payment.settled'],
    run: endOnPurchase,
  },
  {
    name: 'reminders.end-when-ordered',
    title: 'reminder',
    on: ['payment.awaited'],
    run: endOnPurchase,
  },
];

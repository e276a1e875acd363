import { and, eq, inArray, isNull, lte, or } from 'drizzle-orm';
import type { Deps } from '../../infra/deps';
import type { Job } from '../../infra/jobs/job';
import { readSaleOfPayment } from '../notifications/sale';
import { directPaymentAwaited, paymentSettled } from '../orders/events';
import { abandonedCarts } from './tables';

async function endOnPurchase(deps: Deps, { paymentId }: { paymentId: string }): Promise<void> {
  const { db, now } = deps;
  const { order, parts } = await readSaleOfPayment(deps, paymentId);
  if (order.kind === 'renewal') return;
  const bought = new Set(parts.flatMap(({ items }) => items.map(({ variantId }) => variantId)));
  const cartIds = [order.buyerId, order.guestKey].filter((id) => id !== null);
  const { cartId, restoredTo, email, endedAt, idleSince } = abandonedCarts;
  const isTheirs = or(
    inArray(cartId, cartIds),
    inArray(restoredTo, cartIds),
    eq(email, order.email),
  );

  await db.transaction(async (tx) => {
    const ended = await tx
      .update(abandonedCarts)
      .set({ endedAt: now(), email: null })
      .where(and(isNull(endedAt), isTheirs, lte(idleSince, order.createdAt)))
      .returning();
    // Only a reminder fills in `lines`.
    const recovered = ended.find(({ lines }) => lines.some((line) => bought.has(line.variantId)));
    if (!recovered) return;
    await tx
      .update(abandonedCarts)
      .set({ recoveredBy: order.id })
      .where(eq(abandonedCarts.id, recovered.id));
  });
}

export const END_ON_PURCHASE_JOBS: Job<{ paymentId: string }>[] = [
  { name: 'reminders.end-when-paid', on: paymentSettled, run: endOnPurchase },
  { name: 'reminders.end-when-ordered', on: directPaymentAwaited, run: endOnPurchase },
];

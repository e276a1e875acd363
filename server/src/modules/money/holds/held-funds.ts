// The money side of a hold. The payment must be locked. When to release is decided in after-sale.
import { and, eq, isNull, type SQL } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { DomainEvent } from '../../../infra/events/domain-events';
import { publish } from '../../../infra/events/publish';
import { startWaiting } from '../../../infra/jobs/sweep';
import { readSettings } from '../../core';
import { addToWithheld, type PaymentRow, type SellerOrderRow } from '../../orders';
import { sumEarned } from '../ledger/queries';
import { type LockedPayment, sellerOrderOf } from '../payments/queries';
import { repayDebt } from '../transfers/debts';
import { listTransfersOf, totalAmountOf } from '../transfers/queries';
import { queueTransfers, transfersOfSale } from '../transfers/queue-transfers';
import { type HoldRow, holds } from './tables';

export async function startHolds(
  deps: Deps,
  tx: Transaction,
  { currency }: PaymentRow,
  sellerOrders: SellerOrderRow[],
): Promise<void> {
  if (sellerOrders.length === 0) return;
  const createdAt = deps.now();
  const { releaseAfterDays } = await readSettings(tx);
  await tx.insert(holds).values(
    sellerOrders.map((sellerOrder) => ({
      id: sellerOrder.id,
      sellerId: sellerOrder.sellerId,
      amount: sellerOrder.sellerShare,
      currency,
      createdAt,
      releaseAfterDays,
      ...startWaiting(createdAt),
    })),
  );
  await publish(
    deps,
    tx,
    sellerOrders.map((sellerOrder) => holdEvent('started', sellerOrder)),
  );
}

/**
 * Sets the amount held to what the seller has now earned from the order, or zero if that is less.
 * Returns the change, which is nothing if the funds are not held.
 */
export async function adjustHold(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
): Promise<number> {
  const [hold] = await tx.select().from(holds).where(isHeld(sellerOrder));
  if (!hold) return 0;
  const amount = Math.max(0, await sumEarned(tx, sellerOrder));
  await tx.update(holds).set({ amount }).where(isHeld(sellerOrder));
  await publish(deps, tx, holdEvent('changed', sellerOrder));
  return amount - hold.amount;
}

/** Transfers what is held to the seller, after repaying any debt. Repeating it has no effect. */
export async function releaseHold(
  deps: Deps,
  tx: Transaction,
  lockedPayment: LockedPayment,
  sellerOrderId: string,
): Promise<void> {
  const { payment, sellerOrders } = lockedPayment;
  const sellerOrder = sellerOrderOf(lockedPayment, sellerOrderId);
  const hold = await markReleased(deps, tx, sellerOrder);
  if (!hold) return;

  const repaid = await repayDebt(tx, hold.currency, hold.sellerId, hold.amount);
  if (repaid > 0) await addToWithheld(tx, sellerOrderId, repaid);

  // Stripe does not allow the transfers from a charge to exceed it.
  const amount = hold.amount - repaid;
  const earlier = await listTransfersOf(tx, sellerOrders);
  const unused = payment.amount - totalAmountOf(earlier.filter((one) => one.sourceChargeId));
  await queueTransfers(
    deps,
    tx,
    payment,
    transfersOfSale(payment, sellerOrder, amount, Math.min(amount, unused)),
  );
}

/** Returns the hold, unless it was released before. The caller has to pay the seller. */
export async function markReleased(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
): Promise<HoldRow | undefined> {
  const [hold] = await tx
    .update(holds)
    .set({ releasedAt: deps.now(), nextCheckAt: null })
    .where(isHeld(sellerOrder))
    .returning();
  if (hold) await publish(deps, tx, holdEvent('released', sellerOrder));
  return hold;
}

function isHeld({ id }: SellerOrderRow): SQL | undefined {
  return and(eq(holds.id, id), isNull(holds.releasedAt));
}

function holdEvent(
  step: 'started' | 'changed' | 'released',
  { id, sellerId }: SellerOrderRow,
): DomainEvent {
  return { type: `hold.${step}`, data: { sellerOrderId: id, sellerId } };
}

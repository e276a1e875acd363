import { fromStripeAmount, sum } from '@markethall/shared/money';
import { and, eq, lt } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Queryable, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { newId } from '../../../infra/ids';
import type { Job } from '../../../infra/jobs/job';
import { startWaiting, sweeper } from '../../../infra/jobs/sweep';
import { listAll, onAccountOrPlatform } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { nextSyncSequence } from '../../../infra/stripe/sync-sequence';
import { DAY, fromUnixTime } from '../../../infra/time';
import { lockReservedStock } from '../../orders';
import { flagFraudWarning } from '../payments/change-payment';
import {
  findPaymentByCharge,
  getPayment,
  lockPayment,
  onPaymentAccount,
} from '../payments/queries';
import { syncRefunds } from '../refunds/stripe-refunds';
import { closeIfNothingLeft } from '../refunds/unshipped-units';
import { sendDeferredTransfers } from '../transfers/queue-transfers';
import { amountWonBy, bookBalanceTransaction, listActiveShares } from './book-dispute';
import { publishDisputeEvents } from './events';
import { isOpen, statusOf } from './status';
import { type DisputeRow, disputes } from './tables';

/** Copies a dispute's state from Stripe, and posts any new balance transactions to the ledger. */
export async function syncDispute(deps: Deps, { objectId, account }: StripeHint): Promise<void> {
  const { db, stripe } = deps;
  const syncSequence = await nextSyncSequence(db);
  const dispute = await stripe.v1.disputes.retrieve(objectId, {}, onAccountOrPlatform(account));
  const payment = await findPaymentByCharge(db, dispute.charge, account);
  if (!payment) return;

  // Save the state first, so that the deadline shows immediately. Then sync refunds, because the
  // disputed amount is split by what remains of each seller order after them.
  await saveState(deps, payment.id, dispute, syncSequence);
  await syncRefunds(deps, payment);
  // Booking locks the shops' debts. A checkout locks those after stock and coupons, so cancelling
  // the orders in the same transaction could deadlock with one.
  await db.transaction((tx) => bookMovements(deps, tx, payment.id, dispute));
  await db.transaction((tx) => applyOutcome(deps, tx, payment.id, dispute));
}

async function bookMovements(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
  dispute: Stripe.Dispute,
): Promise<void> {
  await lockPayment(tx, paymentId);
  const row = await readRow(tx, dispute);
  const unbooked = dispute.balance_transactions
    .filter(({ id }) => !row.bookedMovements.includes(id))
    .sort((a, b) => a.created - b.created || a.amount - b.amount);
  for (const balanceTransaction of unbooked)
    await bookBalanceTransaction(deps, tx, row, balanceTransaction);
}

async function applyOutcome(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
  dispute: Stripe.Dispute,
): Promise<void> {
  const lockedPayment = await lockPayment(tx, paymentId);
  const row = await readRow(tx, dispute);
  if (row.kind === 'chargeback') await flagFraudWarning(tx, paymentId, false);
  await publishDisputeEvents(deps, tx, lockedPayment, row);

  const status = statusOf(dispute);
  if (isOpen(status)) return;
  await tx.update(disputes).set({ nextCheckAt: null }).where(eq(disputes.id, row.id));
  // What is not given back of a won dispute is lost, but its funds can return after it closes.
  if (status === 'won' && !dispute.balance_transactions.some(({ amount }) => amount > 0)) return;
  for (const { id } of await listActiveShares(tx, row.id))
    await sendDeferredTransfers(deps, tx, id);
  if (status !== 'lost') return;

  await lockReservedStock(tx, paymentId);
  for (const sellerOrder of lockedPayment.sellerOrders) {
    if (sellerOrder.disputed > 0) await closeIfNothingLeft(deps, tx, sellerOrder, deps.now());
  }
}

async function readRow(db: Queryable, { id }: Stripe.Dispute): Promise<DisputeRow> {
  return onlyRow(await db.select().from(disputes).where(eq(disputes.stripeDisputeId, id)));
}

async function saveState(
  deps: Deps,
  paymentId: string,
  dispute: Stripe.Dispute,
  syncSequence: number,
): Promise<void> {
  const { db, currency, now } = deps;
  const dueBy = dispute.evidence_details.due_by;
  const amount = fromStripeAmount(dispute.amount, currency);
  const won = sum(dispute.balance_transactions.map((one) => amountWonBy(one, currency)));
  const state = {
    kind: dispute.status.startsWith('warning_') ? 'inquiry' : 'chargeback',
    status: statusOf(dispute),
    reason: dispute.reason,
    amount,
    partWon: won > 0 && won < amount ? won : null,
    dueBy: dueBy ? fromUnixTime(dueBy) : null,
    syncSequence,
  } as const;
  const identity = {
    id: newId('dispute'),
    paymentId,
    stripeDisputeId: dispute.id,
    createdAt: fromUnixTime(dispute.created),
  };
  await db.transaction(async (tx) => {
    const [before] = await tx
      .select()
      .from(disputes)
      .where(eq(disputes.stripeDisputeId, dispute.id));
    const [saved] = await tx
      .insert(disputes)
      .values({ ...identity, ...state, ...startWaiting(now()) })
      .onConflictDoUpdate({
        target: disputes.stripeDisputeId,
        set: state,
        setWhere: lt(disputes.syncSequence, syncSequence),
      })
      .returning();
    if (saved && (saved.kind !== before?.kind || saved.status !== before.status)) {
      await publish(deps, tx, { type: 'dispute.status_changed', data: { disputeId: saved.id } });
    }
  });
}

export const disputeChangedJob: Job<StripeHint> = {
  name: 'disputes.changed',
  title: 'dispute',
  run: syncDispute,
};

export const checkDisputeJob: Job<{ id: string }> = {
  name: 'disputes.check',
  title: 'dispute',
  async run(deps, { id }) {
    const { stripeDisputeId, paymentId } = onlyRow(
      await deps.db.select().from(disputes).where(eq(disputes.id, id)),
    );
    const { stripeAccountId } = await getPayment(deps.db, paymentId);
    await syncDispute(deps, { objectId: stripeDisputeId, account: stripeAccountId });
  },
};

export const sweepDisputesJob = sweeper({
  name: 'disputes.sweep',
  table: disputes,
  check: checkDisputeJob,
  longestPauseMs: DAY,
});

export const catchUpDisputesJob: Job<{ paymentId: string }> = {
  name: 'disputes.catch-up',
  title: 'dispute',
  on: ['payment.settled_late'],
  async run(deps, { paymentId }) {
    const payment = await getPayment(deps.db, paymentId);
    if (!payment.stripeChargeId) return;
    const found = await listAll(
      deps.stripe.v1.disputes.list({ charge: payment.stripeChargeId }, onPaymentAccount(payment)),
    );
    for (const { id } of found)
      await syncDispute(deps, { objectId: id, account: payment.stripeAccountId });
  },
};

export async function isDisputeStale(db: Queryable, dispute: Stripe.Dispute): Promise<boolean> {
  const isAsListed = and(
    eq(disputes.stripeDisputeId, dispute.id),
    eq(disputes.status, statusOf(dispute)),
  );
  return (await db.$count(disputes, isAsListed)) === 0;
}

import { and, eq } from 'drizzle-orm';
import { setTimeout as sleep } from 'node:timers/promises';
import { prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { planned } from '../../../infra/jobs/queue';
import { sweeper } from '../../../infra/jobs/sweep';
import { toStore } from '../../../infra/stored-words';
import { isKeySpent, isRefusal, messageOf } from '../../../infra/stripe/client';
import { after, HOUR } from '../../../infra/time';
import { addToDebts, lockUnreservedDebt } from './debts';
import { LEASE_MS, releaseLease, takeLease, whileRenewingLease } from './lease';
import { listTransfersOf } from './queries';
import { deductUnrecorded, recordSent } from './record-sent';
import { DROPPED, netAgainstTransfer, reduceToSellerBalance } from './reversals';
import { prepareOperation } from './stripe-operations';
import { type TransferRow, transfers } from './tables';

const WAIT_FOR_WORKER_MS = 3000;
const POLL_MS = 25;

const selectOwedReversals = prepared((db, { id }: Slots<{ id: string }>) =>
  db
    .select({ id: transfers.id })
    .from(transfers)
    .where(and(eq(transfers.reversesId, id), eq(transfers.status, 'owed'))),
);

/** Sends an owed transfer exactly once. If Stripe rejects it, the sweeper retries it later. */
export async function sendTransfer(deps: Deps, id: string): Promise<void> {
  const { db, jobs, now } = deps;
  const [transfer] = await takeLease(db, { id, now: now(), until: after(now(), LEASE_MS) });
  if (!transfer) return retryAfterLease(deps, id);

  let shouldRetry: boolean;
  try {
    shouldRetry = await whileRenewingLease(deps, id, () => attemptTransfer(deps, transfer));
  } catch (error) {
    const refusals = isKeySpent(error) ? transfer.refusals + 1 : undefined;
    await db
      .update(transfers)
      .set({ failure: toStore('settlement.stripeSilent'), busyUntil: null, refusals })
      .where(eq(transfers.id, id));
    throw error;
  }
  await releaseLease(db, { id });
  if (shouldRetry) await jobs.enqueue(db, sendTransferJob, { id });

  // Wake any reversals that were waiting for this transfer. The sweeper catches any missed here.
  for (const reversal of await selectOwedReversals(db, { id }))
    await jobs.enqueue(db, sendTransferJob, reversal);
}

/** Sends what is owed for a seller order, and gives a worker that is already at it a moment. */
export async function sendTransfersOf(deps: Deps, sellerOrder: { id: string }): Promise<void> {
  const list = (): Promise<TransferRow[]> => listTransfersOf(deps.db, [sellerOrder]);
  for (const { id, status } of await list()) if (status === 'owed') await sendTransfer(deps, id);
  for (let waited = 0; waited < WAIT_FOR_WORKER_MS; waited += POLL_MS) {
    if (!(await list()).some(({ status, busyUntil }) => status === 'owed' && busyUntil)) return;
    await sleep(POLL_MS);
  }
}

export const sendTransferJob: Job<{ id: string }> = {
  name: 'settlement.send-transfer',
  title: 'transfer',
  run: (deps, { id }) => sendTransfer(deps, id),
};

/** Sends what has been waiting, once a shop's payouts resume. */
export const sendWaitingJob: Job<{ sellerId: string }> = {
  name: 'settlement.send-waiting',
  title: 'transfer',
  on: ['seller.payouts_toggled'],
  async run({ db, jobs }, { sellerId }) {
    const waiting = await db
      .select({ id: transfers.id })
      .from(transfers)
      .where(and(eq(transfers.sellerId, sellerId), eq(transfers.status, 'owed')));
    await jobs.enqueueAll(
      db,
      waiting.map((transfer) => planned(sendTransferJob, transfer)),
    );
  },
};

export const sweepTransfersJob = sweeper({
  name: 'settlement.sweep-transfers',
  table: transfers,
  check: sendTransferJob,
  longestPauseMs: 6 * HOUR,
});

/** Checks again later, in case the worker holding the lease has crashed. */
async function retryAfterLease({ db, jobs }: Deps, id: string): Promise<void> {
  if ((await db.$count(transfers, and(eq(transfers.id, id), eq(transfers.status, 'owed')))) > 0) {
    await jobs.enqueue(db, sendTransferJob, { id }, { key: `turn:${id}`, delayMs: LEASE_MS / 2 });
  }
}

/** Returns whether to retry immediately. */
async function attemptTransfer(deps: Deps, transfer: TransferRow): Promise<boolean> {
  const { db, log } = deps;
  const isReversal = transfer.kind === 'reversal';
  if (isReversal && (await netAgainstTransfer(deps, transfer)) !== 'reverse') return false;

  try {
    const operation = await prepareOperation(deps, transfer);
    if (!operation.earlier) {
      if (operation.isPaused) {
        // It is known to be unsent, so a refund can still be deducted from it.
        await db
          .update(transfers)
          .set({ failure: toStore('settlement.payoutsPaused'), isInDoubt: false })
          .where(eq(transfers.id, transfer.id));
        return false;
      }
      if (operation.unrecorded > 0 && (await deductUnrecorded(deps, transfer, operation)))
        return true;
      if (await reduceToSendable(deps, transfer, operation.sendable)) return true;
    }
    await recordSent(deps, transfer, operation, operation.earlier ?? (await operation.send()));
    return false;
  } catch (err) {
    if (!isRefusal(err)) throw err;
    await db
      .update(transfers)
      .set({ failure: messageOf(err), refusals: transfer.refusals + 1, isInDoubt: false })
      .where(eq(transfers.id, transfer.id));
    if (isReversal) return reduceToSellerBalance(deps, transfer);
    log.warn({ err, transferId: transfer.id }, 'Stripe refused a transfer. It will be retried');
    return false;
  }
}

/**
 * Lowers a transfer to what Stripe accepts, and a reversal also to what the seller still owes. The
 * rest stays between the seller and the marketplace. Returns whether it was lowered.
 */
async function reduceToSendable(
  { db }: Deps,
  { id, kind, sellerId, currency, amount: before, refusals }: TransferRow,
  sendable: number,
): Promise<boolean> {
  if (kind !== 'reversal' && sendable === before) return false;
  return db.transaction(async (tx) => {
    // This reversal is among the reservations, so a negative rest means that it takes too much.
    const most = kind === 'reversal' ? before + (await lockUnreservedDebt(tx, sellerId)) : before;
    const amount = Math.max(0, Math.min(sendable, most));
    if (amount === before) return false;
    await tx
      .update(transfers)
      .set({ amount, refusals: refusals + 1, ...(amount === 0 && DROPPED) })
      .where(eq(transfers.id, id));
    if (kind !== 'reversal')
      await addToDebts(tx, currency, [{ sellerId, amount: amount - before }]);
    return true;
  });
}

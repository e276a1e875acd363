import { and, eq, isNull, lt, or, sql } from 'drizzle-orm';
import type { Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { newId } from '../../infra/ids';
import type { Job } from '../../infra/jobs/job';
import { startWaiting, sweeper } from '../../infra/jobs/sweep';
import { toStore } from '../../infra/stored-words';
import { isRefusal, messageOf } from '../../infra/stripe/client';
import { after, HOUR, MINUTE } from '../../infra/time';
import type { SellerOrderRow } from '../orders/tables';
import { countWhatWasDoneByHand, recordSent } from './record-sent';
import { meetTransfer, reverseWhatIsThere } from './reversals';
import { lookUpMove } from './stripe-moves';
import { transfers, type TransferRow } from './tables';

/** Longer than one try's calls to Stripe can take together, the SDK's retries included. */
const TURN_MS = 5 * MINUTE;

type NewTransfer = Pick<
  typeof transfers.$inferInsert,
  'kind' | 'amount' | 'sourceChargeId' | 'reversesId' | 'causeId'
> & {
  status?: 'owed' | 'held';
};

export async function oweTransfer(
  { jobs, now }: Deps,
  tx: Transaction,
  { id: sellerOrderId, sellerId, orderId }: SellerOrderRow,
  { status = 'owed', ...transfer }: NewTransfer,
): Promise<void> {
  const id = newId('transfer');
  const waiting = { ...startWaiting(now()), ...(status === 'held' && { nextCheckAt: null }) };
  await tx.insert(transfers).values({
    ...transfer,
    id,
    status,
    sellerId,
    sellerOrderId,
    orderId,
    createdAt: now(),
    ...waiting,
  });
  if (status === 'owed') await jobs.enqueue(tx, sendTransferJob, { id });
}

/** Sends a transfer that is owed, exactly once. One that Stripe refuses is left to the sweeper. */
export async function sendTransfer(deps: Deps, id: string): Promise<void> {
  const { db, jobs, now } = deps;
  const isThisOne = eq(transfers.id, id);
  const isFree = or(isNull(transfers.busyUntil), lt(transfers.busyUntil, now()));
  const [transfer] = await db
    .update(transfers)
    .set({
      attempts: sql`${transfers.attempts} + 1`,
      isInDoubt: true,
      busyUntil: after(now(), TURN_MS),
    })
    .where(and(isThisOne, eq(transfers.status, 'owed'), isFree))
    .returning();
  if (!transfer) return;

  let goesAgain: boolean;
  try {
    goesAgain = await takeTurn(deps, transfer);
  } catch (error) {
    await db
      .update(transfers)
      .set({ failure: toStore('settlement.stripeSilent'), busyUntil: null })
      .where(isThisOne);
    throw error;
  }
  await db.update(transfers).set({ busyUntil: null }).where(isThisOne);
  if (goesAgain) await jobs.enqueue(db, sendTransferJob, { id });

  // Reversals that found it in doubt can go on now. Any that this misses, the sweeper finds.
  const waiting = await db
    .select()
    .from(transfers)
    .where(and(eq(transfers.reversesId, id), eq(transfers.status, 'owed')));
  for (const reversal of waiting) await jobs.enqueue(db, sendTransferJob, { id: reversal.id });
}

export const sendTransferJob: Job<{ id: string }> = {
  name: 'settlement.send-transfer',
  run: (deps, { id }) => sendTransfer(deps, id),
};

export const sweepTransfersJob = sweeper({
  name: 'settlement.sweep-transfers',
  table: transfers,
  check: sendTransferJob,
  longestPauseMs: 6 * HOUR,
});

/** Answers whether it should be tried again at once. */
async function takeTurn(deps: Deps, transfer: TransferRow): Promise<boolean> {
  const { db, log } = deps;
  const isReversal = transfer.kind === 'reversal';
  if (isReversal && (await meetTransfer(deps, transfer)) !== 'reverse') return false;

  try {
    const move = await lookUpMove(deps, transfer);
    const mayBeDone = !move.earlier && move.doneByHand > 0;
    if (mayBeDone && (await countWhatWasDoneByHand(deps, transfer, move))) return true;
    await recordSent(deps, transfer, move, move.earlier ?? (await move.make()));
    return false;
  } catch (err) {
    if (!isRefusal(err)) throw err;
    await db
      .update(transfers)
      .set({ failure: messageOf(err), refusals: transfer.refusals + 1, isInDoubt: false })
      .where(eq(transfers.id, transfer.id));
    if (isReversal) return reverseWhatIsThere(deps, transfer);
    log.warn({ err, transferId: transfer.id }, 'Stripe refused a transfer, which stays owed');
    return false;
  }
}

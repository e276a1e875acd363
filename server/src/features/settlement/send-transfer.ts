import { toStripeAmount } from '@markethall/shared/money';
import { and, eq, isNull, lt, or, sql } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { newId } from '../../infra/ids';
import type { Job } from '../../infra/jobs/job';
import { startWaiting, sweeper } from '../../infra/jobs/sweep';
import { isRefusal, listAll, onAccount } from '../../infra/stripe/client';
import { after, fromUnixTime, HOUR, MINUTE } from '../../infra/time';
import { postEntry } from '../ledger/post-entry';
import type { SellerOrderRow } from '../orders/tables';
import { getSeller } from '../sellers/queries';
import { transfers, type TransferRow } from './tables';

/** Longer than a look-up and a transfer can take together, the SDK's retries included. */
const TURN_MS = 3 * MINUTE;

export async function oweTransfer(
  { jobs, now }: Deps,
  tx: Transaction,
  { id: sellerOrderId, sellerId, orderId }: SellerOrderRow,
  amount: number,
  sourceChargeId?: string,
): Promise<void> {
  const id = newId('transfer');
  await tx.insert(transfers).values({
    id,
    sellerId,
    sellerOrderId,
    orderId,
    amount,
    sourceChargeId,
    createdAt: now(),
    ...startWaiting(now()),
  });
  await jobs.enqueue(tx, sendTransferJob, { id });
}

/** Sends a transfer that is owed, exactly once. One that Stripe refuses is left to the sweeper. */
export async function sendTransfer(deps: Deps, id: string): Promise<void> {
  const { db, log, now } = deps;
  const isFree = or(isNull(transfers.busyUntil), lt(transfers.busyUntil, now()));
  const [transfer] = await db
    .update(transfers)
    .set({ attempts: sql`${transfers.attempts} + 1`, busyUntil: after(now(), TURN_MS) })
    .where(and(eq(transfers.id, id), isNull(transfers.sentAt), isFree))
    .returning();
  if (!transfer) return;

  try {
    await recordSent(
      deps,
      transfer,
      (await findEarlier(deps, transfer)) ?? (await create(deps, transfer)),
    );
  } catch (err) {
    const outcome = isRefusal(err)
      ? { failure: err.message, refusals: transfer.refusals + 1 }
      : { failure: 'Stripe did not answer.' };
    await db
      .update(transfers)
      .set({ ...outcome, busyUntil: null })
      .where(eq(transfers.id, id));
    if (!isRefusal(err)) throw err;
    log.warn({ err, transferId: id }, 'Stripe refused a transfer, which stays owed');
  }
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

/** Stripe forgets an idempotency key after a day, so the key alone cannot be relied on. */
async function findEarlier(
  { stripe }: Deps,
  { id, orderId, attempts }: TransferRow,
): Promise<Stripe.Transfer | undefined> {
  if (attempts === 1) return undefined;
  const ofOrder = await listAll(stripe.v1.transfers.list({ transfer_group: orderId, limit: 100 }));
  return ofOrder.find(({ metadata }) => metadata.markethall_transfer === id);
}

async function create(
  { db, stripe, currency }: Deps,
  transfer: TransferRow,
): Promise<Stripe.Transfer> {
  const { stripeAccountId } = await getSeller(db, transfer.sellerId);
  return stripe.v1.transfers.create(
    {
      amount: toStripeAmount(transfer.amount, currency),
      currency,
      destination: onAccount(stripeAccountId).stripeAccount,
      source_transaction: transfer.sourceChargeId ?? undefined,
      transfer_group: transfer.orderId,
      metadata: { markethall_transfer: transfer.id },
    },
    { idempotencyKey: `${transfer.id}-${transfer.refusals}` },
  );
}

function recordSent(
  { db }: Deps,
  { id, sellerId, orderId, amount }: TransferRow,
  sent: Stripe.Transfer,
): Promise<void> {
  const sentAt = fromUnixTime(sent.created);
  return db.transaction(async (tx) => {
    await tx
      .update(transfers)
      .set({ stripeTransferId: sent.id, sentAt, failure: null, busyUntil: null, nextCheckAt: null })
      .where(eq(transfers.id, id));
    await postEntry(tx, {
      kind: 'transfer',
      sourceId: id,
      sellerId,
      orderId,
      occurredAt: sentAt,
      debit: { seller_balance: amount },
      credit: { platform_balance: amount },
    });
  });
}

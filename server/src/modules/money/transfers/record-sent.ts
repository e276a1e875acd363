import { sum } from '@markethall/shared/money';
import { and, eq, isNull, ne, sql } from 'drizzle-orm';
import { lockName, type Transaction } from '../../../infra/db/database';
import { prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { fromUnixTime } from '../../../infra/time';
import { postEntry } from '../ledger/post-entry';
import { countRepayment, DROPPED } from './reversals';
import type { Sent, TransferOperation } from './stripe-operations';
import { type TransferRow, transfers } from './tables';

const SENT = { status: 'sent', failure: null, isInDoubt: false, nextCheckAt: null } as const;

const markSent = prepared(
  (db, { id, stripeId, sentAt }: Slots<{ id: string; stripeId: string; sentAt: Date }>) =>
    db
      .update(transfers)
      .set({ ...SENT, stripeId: sql`${stripeId}`, sentAt: sql`${sentAt}` })
      .where(and(eq(transfers.id, id), ne(transfers.status, 'sent')))
      .returning({ id: transfers.id }),
);

export function recordSent(
  { db }: Deps,
  transfer: TransferRow,
  { reconcileAgainst }: TransferOperation,
  sent: Sent,
): Promise<void> {
  const sentAt = fromUnixTime(sent.created);
  return db.transaction(async (tx) => {
    const marked = await markSent(tx, { id: transfer.id, stripeId: sent.id, sentAt });
    if (marked.length > 0) await book(tx, transfer, reconcileAgainst ?? sent.id, sentAt);
  });
}

/**
 * Someone refunding in the Stripe Dashboard may also reverse the transfer or refund the fee there.
 * That amount is deducted from ours, so that it does not move twice. Returns whether any was
 * deducted.
 */
export function deductManualAmount(
  { db, now }: Deps,
  transfer: TransferRow,
  { manualAmount, reconcileAgainst }: TransferOperation,
): Promise<boolean> {
  return db.transaction(async (tx) => {
    await lockName(tx, `by-hand:${reconcileAgainst}`);
    const isAlike = and(
      eq(transfers.sellerOrderId, transfer.sellerOrderId),
      eq(transfers.kind, transfer.kind),
    );
    const counted = await tx
      .select()
      .from(transfers)
      .where(and(isAlike, eq(transfers.status, 'sent'), isNull(transfers.stripeId)));
    const before = sum(
      counted
        .filter(({ reversesId }) => reversesId === transfer.reversesId)
        .map(({ amount }) => amount),
    );
    const covered = Math.min(transfer.amount, manualAmount - before);
    if (covered <= 0) return false;

    const done = {
      ...transfer,
      ...SENT,
      id: newId('transfer'),
      amount: covered,
      sentAt: now(),
      busyUntil: null,
    };
    await tx.insert(transfers).values(done);
    await book(tx, done, reconcileAgainst, done.sentAt);
    const amount = transfer.amount - covered;
    await tx
      .update(transfers)
      .set({ amount, refusals: transfer.refusals + 1, ...(amount === 0 && DROPPED) })
      .where(eq(transfers.id, transfer.id));
    return true;
  });
}

async function book(
  tx: Transaction,
  transfer: TransferRow,
  stripeId: string | undefined,
  occurredAt: Date,
): Promise<void> {
  const { id, kind, amount, currency, sellerId, orderId } = transfer;
  const toSeller = kind === 'reversal' ? -amount : amount;
  const lines = { debit: { seller_balance: toSeller }, credit: { platform_balance: toSeller } };
  await postEntry(tx, {
    kind,
    sourceId: id,
    stripeId,
    sellerId,
    orderId,
    occurredAt,
    currency,
    ...lines,
  });
  if (kind === 'reversal') await countRepayment(tx, transfer);
}

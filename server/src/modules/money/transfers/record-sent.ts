import { and, eq, ne, sql } from 'drizzle-orm';
import { lockName, onlyRow, type Transaction } from '../../../infra/db/database';
import { prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { newId } from '../../../infra/ids';
import { fromUnixTime } from '../../../infra/time';
import { postEntry } from '../ledger/post-entry';
import { addToDebts } from './debts';
import type { Sent } from './identity';
import { alike, countedIn, listTransfersOf } from './queries';
import { countRepayment, DROPPED } from './reversals';
import type { TransferOperation } from './stripe-operations';
import { type TransferRow, transfers } from './tables';

const SENT = { status: 'sent', failure: null, isInDoubt: false, nextCheckAt: null } as const;

const markSent = prepared(
  (
    db,
    {
      id,
      stripeId,
      amount,
      sentAt,
    }: Slots<{ id: string; stripeId: string; amount: number; sentAt: Date }>,
  ) =>
    db
      .update(transfers)
      .set({ ...SENT, stripeId: sql`${stripeId}`, amount: sql`${amount}`, sentAt: sql`${sentAt}` })
      .where(and(eq(transfers.id, id), ne(transfers.status, 'sent')))
      .returning({ id: transfers.id }),
);

/** Books what Stripe has moved. If that is not what was due, the seller's debt takes the rest. */
export function recordSent(
  deps: Deps,
  transfer: TransferRow,
  { reconcileAgainst }: TransferOperation,
  { id: stripeId, amount, created }: Sent,
): Promise<void> {
  const { id, kind, sellerId, currency } = transfer;
  const sentAt = fromUnixTime(created);
  return deps.db.transaction(async (tx) => {
    if ((await markSent(tx, { id, stripeId, amount, sentAt })).length === 0) return;
    await book(tx, { ...transfer, amount }, reconcileAgainst ?? stripeId, sentAt);
    if (kind !== 'reversal')
      await addToDebts(tx, currency, [{ sellerId, amount: amount - transfer.amount }]);
    if (transfer.causeId) await publish(deps, tx, { type: 'balance.adjusted', data: { sellerId } });
  });
}

/**
 * Someone refunding in the Stripe Dashboard may also reverse the transfer or refund the fee there.
 * That amount is deducted from ours, so that it does not move twice. Returns whether any was
 * deducted.
 */
export function deductUnrecorded(
  { db, now }: Deps,
  transfer: TransferRow,
  { unrecorded, reconcileAgainst }: TransferOperation,
): Promise<boolean> {
  return db.transaction(async (tx) => {
    const rows = await lockRecordsOf(tx, { id: transfer.sellerOrderId });
    const covered = Math.min(transfer.amount, unrecorded - countedIn(alike(rows, transfer)));
    if (covered <= 0) return false;

    await recordFound(tx, { ...transfer, amount: covered, sentAt: now() }, reconcileAgainst);
    const amount = transfer.amount - covered;
    await tx
      .update(transfers)
      .set({ amount, refusals: transfer.refusals + 1, ...(amount === 0 && DROPPED) })
      .where(eq(transfers.id, transfer.id));
    return true;
  });
}

/** Returns a seller order's transfers, and lets one caller at a time add what it found in Stripe. */
export async function lockRecordsOf(
  tx: Transaction,
  sellerOrder: { id: string },
): Promise<TransferRow[]> {
  await lockName(tx, `found-in-stripe:${sellerOrder.id}`);
  return listTransfersOf(tx, [sellerOrder]);
}

export type Found = Omit<typeof transfers.$inferInsert, 'id' | 'status'> & { sentAt: Date };

/** Records and books money that has moved in Stripe without a row of its own. */
export async function recordFound(
  tx: Transaction,
  found: Found,
  reconcileAgainst: string | undefined,
): Promise<TransferRow> {
  const values = { ...found, ...SENT, id: newId('transfer'), busyUntil: null };
  const row = onlyRow(await tx.insert(transfers).values(values).returning());
  await book(tx, row, reconcileAgainst, found.sentAt);
  return row;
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

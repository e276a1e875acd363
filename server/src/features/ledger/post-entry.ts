import { LedgerAccount, type EntryKind } from '@markethall/shared';
import type { Transaction } from '../../infra/db/database';
import { newId } from '../../infra/ids';
import { ledgerEntries, ledgerLines } from './tables';

export type Amounts = Partial<Record<LedgerAccount, number>>;

export interface NewEntry {
  kind: EntryKind;
  sourceId: string;
  stripeId?: string | null;
  sellerId?: string | null;
  orderId?: string;
  occurredAt: Date;
  debit: Amounts;
  credit: Amounts;
}

/** Books a movement of money, unless it is booked already or moves nothing. */
export async function postEntry(
  tx: Transaction,
  { debit, credit, ...entry }: NewEntry,
): Promise<void> {
  const entryId = newId('entry');
  const lines = LedgerAccount.options
    .map((account) => ({
      entryId,
      account,
      amount: (debit[account] ?? 0) - (credit[account] ?? 0),
    }))
    .filter(({ amount }) => amount !== 0);
  if (lines.length === 0) return;

  const { rowCount } = await tx
    .insert(ledgerEntries)
    .values({ ...entry, id: entryId, lineCount: lines.length })
    .onConflictDoNothing();
  if (rowCount === 1) await tx.insert(ledgerLines).values(lines);
}

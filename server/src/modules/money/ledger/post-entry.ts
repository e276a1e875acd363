import { LedgerAccount, type EntryKind } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import { insertMany } from '../../../infra/db/bulk';
import type { Queryable } from '../../../infra/db/database';
import { executePrepared } from '../../../infra/db/prepared';
import { newId } from '../../../infra/ids';
import { ledgerEntries, type ledgerLines } from './tables';

export type Amounts = Partial<Record<LedgerAccount, number>>;

export interface NewEntry {
  kind: EntryKind;
  sourceId: string;
  stripeId?: string | null;
  sellerId?: string | null;
  orderId?: string;
  occurredAt: Date;
  currency: string;
  debit: Amounts;
  credit: Amounts;
}

/** Posts entries to the ledger, skipping any that are already posted or have no amounts. */
export async function postEntries(db: Queryable, given: NewEntry[]): Promise<void> {
  const booked = given.map(toRows).filter(({ lines }) => lines.length > 0);
  if (booked.length === 0) return;
  const entries = insertMany(
    ledgerEntries,
    booked.map(({ entry }) => entry),
  );
  const lines = JSON.stringify(booked.flatMap((each) => each.lines));
  await executePrepared(
    db,
    sql`
    with added as (${entries} on conflict do nothing returning id)
    insert into ledger_lines (entry_id, account, amount)
    select line.* from json_to_recordset(${lines}) as line ("entryId" text, account ledger_account, amount bigint)
    where "entryId" in (select id from added)`,
  );
}

export function postEntry(db: Queryable, entry: NewEntry): Promise<void> {
  return postEntries(db, [entry]);
}

function toRows({ debit, credit, ...facts }: NewEntry): {
  entry: typeof ledgerEntries.$inferInsert;
  lines: (typeof ledgerLines.$inferInsert)[];
} {
  const id = newId('entry');
  const lines = LedgerAccount.options
    .map((account) => ({
      entryId: id,
      account,
      amount: (debit[account] ?? 0) - (credit[account] ?? 0),
    }))
    .filter(({ amount }) => amount !== 0);
  const blank = { stripeId: null, sellerId: null, orderId: null };
  return { entry: { ...blank, ...facts, id, lineCount: lines.length }, lines };
}

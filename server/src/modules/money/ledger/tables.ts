import { LedgerAccount, type EntryKind } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import {
  check,
  date,
  index,
  integer,
  pgEnum,
  pgTable,
  pgView,
  primaryKey,
  smallint,
  text,
  unique,
} from 'drizzle-orm/pg-core';
import { money, time } from '../../../infra/db/columns';

// Triggers in the migrations keep both tables balanced and append-only.

export const ledgerAccount = pgEnum('ledger_account', LedgerAccount.enum);

export const ledgerEntries = pgTable(
  'ledger_entries',
  {
    id: text().primaryKey(),
    kind: text().$type<EntryKind>().notNull(),
    /** The id, ours or Stripe's, of what is booked. With `kind`, it books each thing once. */
    sourceId: text().notNull(),
    /** The object at Stripe that reconciliation holds it against. */
    stripeId: text(),
    sellerId: text(),
    orderId: text(),
    /** Lets the database refuse a line that is added later. */
    lineCount: smallint().notNull(),
    occurredAt: time().notNull(),
    postedAt: time().notNull().defaultNow(),
  },
  (table) => [
    unique('ledger_entries_once').on(table.sourceId, table.kind),
    index().on(table.sellerId, table.occurredAt),
    index().on(table.kind, table.occurredAt),
    index().on(table.orderId),
    index().on(table.stripeId),
  ],
);

export const ledgerLines = pgTable(
  'ledger_lines',
  {
    entryId: text()
      .notNull()
      .references(() => ledgerEntries.id),
    account: ledgerAccount().notNull(),
    amount: money().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.entryId, table.account] }),
    check('line_moves_money', sql`${table.amount} <> 0`),
  ],
);

function sumColumns() {
  return {
    /** Empty for an entry of the platform alone. */
    sellerId: text().notNull(),
    /** In the marketplace's time zone. A trigger has everything summed anew when that changes. */
    day: date().notNull(),
    kind: text().$type<EntryKind>().notNull(),
    account: ledgerAccount().notNull(),
    amount: money().notNull(),
    lines: integer().notNull(),
    /** Each entry is counted under one of its accounts. */
    entries: integer().notNull(),
  };
}

/** The ledger added up by a job, so that no sale waits for a total's row. */
export const ledgerDays = pgTable('ledger_days', sumColumns(), (table) => [
  primaryKey({ columns: [table.sellerId, table.day, table.kind, table.account] }),
  index().on(table.day),
]);

/** The entries that are not in `ledgerDays` yet. A trigger adds each new one. */
export const unsummedEntries = pgTable('unsummed_entries', { entryId: text().primaryKey() });

/** Those two together. A sum over it is a sum over the whole ledger, at one moment. */
export const ledgerSums = pgView('ledger_sums', sumColumns()).existing();

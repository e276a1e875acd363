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
    /**
     * The id (ours or Stripe's) of the thing recorded. Unique per `kind`, to prevent duplicates.
     */
    sourceId: text().notNull(),
    /** The Stripe object that reconciliation compares this entry with. */
    stripeId: text(),
    sellerId: text(),
    orderId: text(),
    /** The currency of all its lines. */
    currency: text().notNull(),
    /** Lets the database reject lines added after the entry was posted. */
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
    /** Empty if the entry involves no seller. */
    sellerId: text().notNull(),
    /** In the marketplace's time zone. If that changes, a trigger has the totals rebuilt. */
    day: date().notNull(),
    kind: text().$type<EntryKind>().notNull(),
    account: ledgerAccount().notNull(),
    amount: money().notNull(),
    lines: integer().notNull(),
    /** Each entry is counted under only one of its accounts, so this column can be summed. */
    entries: integer().notNull(),
  };
}

/** Daily totals. A job maintains them, so that sales never contend for a total's row. */
export const ledgerDays = pgTable('ledger_days', sumColumns(), (table) => [
  primaryKey({ columns: [table.sellerId, table.day, table.kind, table.account] }),
  index().on(table.day),
]);

/** Entries not yet added to `ledgerDays`. A trigger queues each new entry here. */
export const unsummedEntries = pgTable('unsummed_entries', { entryId: text().primaryKey() });

/** `ledgerDays` plus the unsummed entries, so a sum over this view is always up to date. */
export const ledgerSums = pgView('ledger_sums', sumColumns()).existing();

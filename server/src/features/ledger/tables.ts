import { LedgerAccount, type EntryKind } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import {
  check,
  index,
  pgEnum,
  pgTable,
  primaryKey,
  smallint,
  text,
  unique,
} from 'drizzle-orm/pg-core';
import { money, time } from '../../infra/db/columns';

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

import type { Difference, Reconciliation } from '@markethall/shared';
import { eq, sql } from 'drizzle-orm';
import { integer, jsonb, pgTable, primaryKey, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { money, time } from '../../../infra/db/columns';

export const reconciliations = pgTable(
  'reconciliations',
  {
    id: text().primaryKey(),
    status: text().$type<Reconciliation['status']>().notNull(),
    since: time(),
    checked: integer().notNull().default(0),
    repaired: integer().notNull().default(0),
    differences: jsonb().$type<Difference[]>().notNull().default([]),
    failure: text(),
    startedAt: time().notNull(),
    /** Distinguishes a slow run from one whose worker has crashed. */
    lastProgressAt: time().notNull(),
    finishedAt: time(),
  },
  (table) => [
    uniqueIndex('one_run_at_a_time')
      .on(table.status)
      .where(eq(table.status, sql`'running'`)),
  ],
);

/** Applies to every run that finds the same difference with the same amounts. */
export const explanations = pgTable(
  'explained_differences',
  {
    subject: text().$type<Difference['subject']>().notNull(),
    stripeId: text().notNull(),
    stripeAmount: money().notNull(),
    ledgerAmount: money().notNull(),
    note: text().notNull(),
  },
  (table) => [
    primaryKey({
      name: 'one_explanation',
      columns: [table.stripeId, table.subject, table.stripeAmount, table.ledgerAmount],
    }),
  ],
);

export type RunRow = typeof reconciliations.$inferSelect;

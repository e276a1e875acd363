import type { Difference, Reconciliation } from '@markethall/shared';
import { eq, sql } from 'drizzle-orm';
import { integer, jsonb, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';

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

export type RunRow = typeof reconciliations.$inferSelect;

import { index, json, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { time } from '../db/columns';

export const idempotencyKeys = pgTable(
  'idempotency_keys',
  {
    caller: text().notNull(),
    key: text().notNull(),
    /** A hash of the route and its input. */
    fingerprint: text().notNull(),
    /** Null while the first request is under way. */
    answer: json(),
    startedAt: time().notNull(),
  },
  (table) => [primaryKey({ columns: [table.caller, table.key] }), index().on(table.startedAt)],
);

import { bigint, index, integer, json, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';
import { time } from '../db/columns';

export const idempotencyKeys = pgTable(
  'idempotency_keys',
  {
    caller: text().notNull(),
    key: text().notNull(),
    /** A hash of the route and its input. */
    fingerprint: text().notNull(),
    /** The stored response. Null while the first request is in progress. */
    answer: json(),
    startedAt: time().notNull(),
  },
  (table) => [primaryKey({ columns: [table.caller, table.key] }), index().on(table.startedAt)],
);

/** Its columns, and their order, are those that rate-limiter-flexible expects. */
export const rateCounts = pgTable('rate_counts', {
  key: text().primaryKey(),
  points: integer().notNull().default(0),
  /** In milliseconds since 1970. */
  expire: bigint({ mode: 'number' }),
});

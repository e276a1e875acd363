import { integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';

/** Products that wait their turn to be sent to Stripe. */
export const stripeBacklog = pgTable(
  'stripe_backlog',
  {
    sellerId: text().notNull(),
    productId: text().notNull(),
    /** Tells whether it was changed again while it was being sent. */
    edits: integer().notNull().default(1),
  },
  (table) => [primaryKey({ columns: [table.sellerId, table.productId] })],
);

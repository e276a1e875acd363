import { integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core';

/** Products waiting to be synced to Stripe. */
export const stripeBacklog = pgTable(
  'stripe_backlog',
  {
    sellerId: text().notNull(),
    productId: text().notNull(),
    /** Incremented on each change, to detect an edit made while the product was syncing. */
    edits: integer().notNull().default(1),
  },
  (table) => [primaryKey({ columns: [table.sellerId, table.productId] })],
);

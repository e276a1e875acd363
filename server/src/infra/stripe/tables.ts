import { index, pgSequence, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../db/columns';

/** The inbox. An event is only a hint that an object changed, so its payload is not kept. */
export const stripeEvents = pgTable(
  'stripe_events',
  {
    id: text().primaryKey(),
    type: text().notNull(),
    /** The connected account that it came from; null for the platform's own. */
    account: text(),
    objectId: text(),
    receivedAt: time().notNull().defaultNow(),
  },
  (table) => [index().on(table.receivedAt)],
);

export const syncSequence = pgSequence('stripe_read_numbers');

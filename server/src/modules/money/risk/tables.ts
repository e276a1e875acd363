import { pgTable, text } from 'drizzle-orm/pg-core';
import { money } from '../../../infra/db/columns';
import { sweepColumns, sweepIndex } from '../../../infra/jobs/sweep';
import { sellers } from '../../people';

/** A row exists while a shop's Stripe balance is below zero. Its id is the shop's. */
export const negativeBalances = pgTable(
  'negative_balances',
  {
    id: text()
      .primaryKey()
      .references(() => sellers.id),
    /** Positive. */
    amount: money().notNull(),
    currency: text().notNull(),
    ...sweepColumns(),
  },
  (table) => [sweepIndex(table)],
);

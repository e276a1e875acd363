import type { Payout } from '@markethall/shared';
import { index, pgTable, text } from 'drizzle-orm/pg-core';
import { money, time } from '../../../infra/db/columns';
import { sellers } from '../../people';

export const payouts = pgTable(
  'payouts',
  {
    /** Stripe's payout id. */
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    amount: money().notNull(),
    currency: text().notNull(),
    status: text().$type<Payout['status']>().notNull(),
    failure: text(),
    arrivesAt: time().notNull(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.sellerId, table.createdAt, table.id)],
);

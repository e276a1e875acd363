import { boolean, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { percentage } from '../../../infra/db/columns';
import { sellers } from '../../people';

export const taxRates = pgTable(
  'tax_rates',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    name: text().notNull(),
    country: text().notNull(),
    /** Normalised by `regionKey`. */
    region: text(),
    percent: percentage().notNull(),
    inclusive: boolean().notNull(),
    onShipping: boolean().notNull(),
  },
  (table) => [
    unique('one_tax_rate_per_place')
      .on(table.sellerId, table.country, table.region)
      .nullsNotDistinct(),
  ],
);
export type TaxRateRow = typeof taxRates.$inferSelect;

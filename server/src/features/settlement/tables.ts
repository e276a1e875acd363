import { index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { money, time } from '../../infra/db/columns';
import { sweepColumns, sweepIndex } from '../../infra/jobs/sweep';
import { sellerOrders } from '../orders/tables';
import { sellers } from '../sellers/tables';

/** Money for a seller, written down with the sale and owed until Stripe has taken it. */
export const transfers = pgTable(
  'transfers',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    sellerOrderId: text()
      .notNull()
      .references(() => sellerOrders.id),
    orderId: text().notNull(),
    amount: money().notNull(),
    /** The charge that it is taken from. Without one, it comes from the platform's balance. */
    sourceChargeId: text(),
    stripeTransferId: text().unique('transfers_stripe_transfer'),
    attempts: integer().notNull().default(0),
    /** Stripe replays a refusal for the key that got it, so each one calls for a new key. */
    refusals: integer().notNull().default(0),
    /** Keeps other workers off while one is sending it. */
    busyUntil: time(),
    failure: text(),
    createdAt: time().notNull(),
    sentAt: time(),
    ...sweepColumns(),
  },
  (table) => [
    index().on(table.sellerId, table.id),
    index().on(table.sellerOrderId),
    sweepIndex(table),
  ],
);

/**
 * The part of a seller's debt that no checkout under way is about to collect. Below zero it is a
 * credit. Most sellers have no row, so their sales never wait on one.
 */
export const openDebts = pgTable('open_debts', {
  sellerId: text()
    .primaryKey()
    .references(() => sellers.id),
  amount: money().notNull(),
});

export type TransferRow = typeof transfers.$inferSelect;

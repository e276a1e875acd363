import type { Transfer } from '@markethall/shared';
import { isNotNull } from 'drizzle-orm';
import { boolean, index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { money, time } from '../../../infra/db/columns';
import { sweepColumns, sweepIndex } from '../../../infra/jobs/sweep';
import { sellerOrders } from '../../orders';
import { sellers } from '../../people';

/** Money between the platform and a seller, written down with its cause and owed until it is sent. */
export const transfers = pgTable(
  'transfers',
  {
    id: text().primaryKey(),
    kind: text().$type<Transfer['kind']>().notNull(),
    /** `held` waits for a dispute's end. `dropped` was netted, became a debt or is no longer due. */
    status: text().$type<Transfer['status'] | 'held' | 'dropped'>().notNull(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    sellerOrderId: text()
      .notNull()
      .references(() => sellerOrders.id),
    orderId: text().notNull(),
    amount: money().notNull(),
    /** The charge that it is taken from. Without one, a transfer comes from the platform's balance. */
    sourceChargeId: text(),
    /** For a reversal: its transfer. */
    reversesId: text(),
    /** The refund or the dispute's share that called for it; null if the sale did. */
    causeId: text(),
    /** Null on one that is sent, if it was made by hand at Stripe. */
    stripeId: text().unique('transfers_stripe_id'),
    attempts: integer().notNull().default(0),
    /** Stripe replays a refusal or a 500 for the key that got it, so each one calls for a new key. */
    refusals: integer().notNull().default(0),
    /** Whether a try may have got through without our knowing. */
    isInDoubt: boolean().notNull().default(false),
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
    index().on(table.reversesId).where(isNotNull(table.reversesId)),
    index().on(table.causeId).where(isNotNull(table.causeId)),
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

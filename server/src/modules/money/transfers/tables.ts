import type { Transfer } from '@markethall/shared';
import { isNotNull, sql } from 'drizzle-orm';
import { boolean, index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { money, time } from '../../../infra/db/columns';
import { sweepColumns, sweepIndex } from '../../../infra/jobs/sweep';
import { sellerOrders } from '../../orders';
import { sellers } from '../../people';

/**
 * Money moving between the platform and a seller. Each row is written in the same transaction as
 * its cause, and stays `owed` until it is sent.
 */
export const transfers = pgTable(
  'transfers',
  {
    id: text().primaryKey(),
    kind: text().$type<Transfer['kind']>().notNull(),
    /**
     * `deferred` waits for a dispute to close. `dropped` was netted, refused or is no longer due.
     */
    status: text().$type<Transfer['status'] | 'deferred' | 'dropped'>().notNull(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    sellerOrderId: text()
      .notNull()
      .references(() => sellerOrders.id),
    orderId: text().notNull(),
    amount: money().notNull(),
    currency: text().notNull(),
    /** The charge that funds it. If null, a transfer is paid from the platform's balance. */
    sourceChargeId: text(),
    /** For a reversal, the transfer that it reverses. */
    reversesId: text(),
    /** The refund or dispute share that caused it. Null for a sale's original transfer. */
    causeId: text(),
    /**
     * Names its cause in Stripe's ids, which outlive a restored backup, unlike ours. Null if the
     * cause is not in Stripe, or if `id` is derived from the seller order's.
     */
    reference: text(),
    /** Null on a sent row that stands for amounts found in Stripe, such as a manual reversal. */
    stripeId: text().unique('transfers_stripe_id'),
    attempts: integer().notNull().default(0),
    /** Part of the idempotency key. Stripe caches a rejection or a 500, so each needs a new key. */
    refusals: integer().notNull().default(0),
    /** Whether an attempt may have succeeded without our seeing the response. */
    isInDoubt: boolean().notNull().default(false),
    /** When the lease of the worker that is sending it expires. */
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
    index('transfers_unsent')
      .on(table.sellerId)
      .where(sql`${table.status} in ('owed', 'deferred')`),
    sweepIndex(table),
  ],
);

/**
 * What a seller owes the marketplace. Negative is a credit. Most sellers owe nothing, so their
 * checkouts never wait for this lock.
 */
export const debts = pgTable('open_debts', {
  sellerId: text()
    .primaryKey()
    .references(() => sellers.id),
  amount: money().notNull(),
  /** The total of the write-offs that have not been recovered. It is not part of `amount`. */
  writtenOff: money().notNull().default(0),
  currency: text().notNull(),
});

export type TransferRow = typeof transfers.$inferSelect;

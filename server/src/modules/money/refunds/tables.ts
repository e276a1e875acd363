import type { ItemCount, Refund, RefundReason } from '@markethall/shared';
import { boolean, index, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { money, time } from '../../../infra/db/columns';
import { sweepColumns, sweepIndex } from '../../../infra/jobs/sweep';
import { payments, sellerOrders } from '../../orders';

export const refunds = pgTable(
  'refunds',
  {
    id: text().primaryKey(),
    sellerOrderId: text()
      .notNull()
      .references(() => sellerOrders.id),
    paymentId: text()
      .notNull()
      .references(() => payments.id),
    /** `sending` until Stripe is known to have it. */
    status: text().$type<Refund['status'] | 'sending'>().notNull(),
    amount: money().notNull(),
    commission: money().notNull(),
    platformFunded: money().notNull(),
    lines: jsonb().$type<ItemCount[]>().notNull().default([]),
    shipping: money().notNull().default(0),
    restock: boolean().notNull().default(false),
    reason: text().$type<RefundReason>().notNull(),
    note: text().notNull().default(''),
    madeBy: text().$type<Refund['madeBy']>().notNull(),
    /** One that was made at Stripe has a row for each seller order that shares it. */
    stripeRefundId: text(),
    /** Whether the money has left, and the ledger says so. */
    isBooked: boolean().notNull().default(false),
    /** Stripe replays a 500 for the idempotency key that got it, so each one calls for a new key. */
    spentKeys: integer().notNull().default(0),
    failure: text(),
    createdAt: time().notNull(),
    ...sweepColumns(),
  },
  (table) => [
    index().on(table.sellerOrderId),
    index().on(table.paymentId),
    index().on(table.stripeRefundId),
    sweepIndex(table),
  ],
);

export type RefundRow = typeof refunds.$inferSelect;

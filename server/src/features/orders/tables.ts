import type { Address, Interval, OrderKind, OrderStatus } from '@markethall/shared';
import { eq, isNotNull, sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  check,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  uniqueIndex,
} from 'drizzle-orm/pg-core';
import { money, time } from '../../infra/db/columns';
import { sweepColumns, sweepIndex } from '../../infra/jobs/sweep';
import { users } from '../accounts/tables';
import { variants } from '../catalogue/tables';
import { sellers } from '../sellers/tables';

export const orders = pgTable(
  'orders',
  {
    id: text().primaryKey(),
    number: bigint({ mode: 'number' })
      .notNull()
      .unique()
      .generatedByDefaultAsIdentity({ startWith: 1001 }),
    /** Whoever has it may see the order. */
    token: text().notNull(),
    kind: text().$type<OrderKind>().notNull(),
    /** Null for a guest. */
    buyerId: text().references(() => users.id),
    buyerName: text(),
    email: text().notNull(),
    shippingAddress: jsonb().$type<Address>(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.buyerId, table.id)],
);

/** What the buyer pays in one go. Its status is that of the seller orders that it pays for. */
export const payments = pgTable(
  'payments',
  {
    id: text().primaryKey(),
    orderId: text()
      .notNull()
      .references(() => orders.id),
    status: text().$type<OrderStatus>().notNull().default('awaiting_payment'),
    amount: money().notNull(),
    /** The connected account that takes the charge. */
    stripeAccountId: text(),
    stripeSessionId: text().unique('payments_stripe_session'),
    stripeChargeId: text().unique('payments_stripe_charge'),
    stripeInvoiceId: text(),
    /** Stripe's payment page. */
    url: text(),
    /** Tells a page that the buyer closed from one that ran out. */
    isCancelRequested: boolean().notNull().default(false),
    ...sweepColumns(),
  },
  (table) => [
    index().on(table.orderId),
    sweepIndex(table),
    index().on(table.stripeInvoiceId).where(isNotNull(table.stripeInvoiceId)),
    uniqueIndex('an_invoice_is_paid_once')
      .on(table.stripeInvoiceId)
      .where(eq(table.status, sql`'paid'`)),
  ],
);

/** One shop's part of an order. Its amounts are copied in at checkout and never recomputed. */
export const sellerOrders = pgTable(
  'seller_orders',
  {
    id: text().primaryKey(),
    orderId: text()
      .notNull()
      .references(() => orders.id),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    paymentId: text()
      .notNull()
      .references(() => payments.id),
    subtotal: money().notNull(),
    discount: money().notNull(),
    shipping: money().notNull(),
    tax: money().notNull(),
    total: money().notNull(),
    commission: money().notNull(),
    sellerShare: money().notNull(),
    refunded: money().notNull().default(0),
    paidAt: time(),
  },
  (table) => [
    index().on(table.orderId),
    index().on(table.paymentId),
    index().on(table.sellerId, table.id).where(isNotNull(table.paidAt)),
    check('shares_add_up', sql`${table.sellerShare} + ${table.commission} = ${table.total}`),
  ],
);

export const orderItems = pgTable(
  'order_items',
  {
    id: text().primaryKey(),
    sellerOrderId: text()
      .notNull()
      .references(() => sellerOrders.id),
    variantId: text()
      .notNull()
      .references(() => variants.id),
    title: text().notNull(),
    variantTitle: text(),
    sku: text(),
    quantity: integer().notNull(),
    unitPrice: money().notNull(),
    interval: text().$type<Interval>(),
    trialDays: integer(),
    /** Whether it was taken from counted stock, to which it returns if it is not paid. */
    tookStock: boolean().notNull(),
  },
  (table) => [index().on(table.sellerOrderId)],
);

export type OrderRow = typeof orders.$inferSelect;
export type PaymentRow = typeof payments.$inferSelect;
export type SellerOrderRow = typeof sellerOrders.$inferSelect;
export type OrderItemRow = typeof orderItems.$inferSelect;

import type {
  Address,
  AppliedTax,
  Delivery,
  FulfilmentStatus,
  Interval,
  OrderKind,
  OrderStatus,
  PaymentMethod,
  Tracking,
} from '@markethall/shared';
import { eq, isNotNull, isNull, sql } from 'drizzle-orm';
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
import { money, time } from '../../../infra/db/columns';
import { wordsOf } from '../../../infra/db/word-search';
import { sweepColumns, sweepIndex } from '../../../infra/jobs/sweep';
import { variants } from '../../catalogue';
import { sellers, users } from '../../people';
import type { Amounts } from '../pricing/price-order';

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
    guestKey: text(),
    buyerName: text(),
    /** Empty once the buyer has deleted their account. */
    email: text().notNull(),
    /** The buyer's, for mail about the order. */
    locale: text(),
    shippingAddress: jsonb().$type<Address>(),
    couponCode: text(),
    paymentLinkId: text(),
    createdAt: time().notNull(),
  },
  (table) => [
    index().on(table.buyerId, table.id),
    index('orders_by_words').using('gin', wordsOf(table.buyerName, table.email)),
    index().on(table.guestKey).where(isNotNull(table.guestKey)),
    index().on(table.paymentLinkId).where(isNotNull(table.paymentLinkId)),
    index().on(table.email).where(isNull(table.buyerId)),
  ],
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
    method: text().$type<PaymentMethod>().notNull(),
    amount: money().notNull(),
    /** The connected account that takes a direct charge. Null for any other payment. */
    stripeAccountId: text(),
    stripeSessionId: text().unique('payments_stripe_session'),
    /** The id that Stripe's dashboard shows for it, by which the owner can find it. */
    stripeIntentId: text(),
    stripeChargeId: text().unique('payments_stripe_charge'),
    stripeInvoiceId: text(),
    /** Stripe's payment page. */
    url: text(),
    /** Tells a page that the buyer closed from one that ran out. */
    isCancelRequested: boolean().notNull().default(false),
    hasFraudWarning: boolean().notNull().default(false),
    createdAt: time().notNull(),
    /** When it failed, expired or was cancelled. */
    endedAt: time(),
    ...sweepColumns(),
  },
  (table) => [
    index().on(table.orderId),
    sweepIndex(table),
    index().on(table.stripeIntentId).where(isNotNull(table.stripeIntentId)),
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
    taxIncluded: money().notNull(),
    total: money().notNull(),
    commission: money().notNull(),
    sellerShare: money().notNull(),
    platformFunded: money().notNull(),
    /** The part of the seller's debt that this sale collects. */
    withheld: money().notNull().default(0),
    /** Refunds that are still on their way count too. */
    refunded: money().notNull().default(0),
    disputed: money().notNull().default(0),
    /** What those two have taken back of `commission` and `platformFunded`. */
    commissionReturned: money().notNull().default(0),
    fundingReturned: money().notNull().default(0),
    taxRate: jsonb().$type<AppliedTax>(),
    /** For a subscription: what each later period comes to. */
    recurring: jsonb().$type<Amounts>(),
    bankDetails: text(),
    /** Its seller sees it from then on: once it is paid, or at once if it is paid to them directly. */
    isConfirmed: boolean().notNull(),
    paidAt: time(),
    delivery: jsonb().$type<Delivery>(),
    fulfilment: text().$type<FulfilmentStatus>().notNull().default('unfulfilled'),
    tracking: jsonb().$type<Tracking>(),
    /** When it was shipped, or became ready for pickup. */
    dispatchedAt: time(),
    deliveredAt: time(),
    cancelledAt: time(),
  },
  (table) => [
    index().on(table.orderId),
    index().on(table.paymentId),
    index()
      .on(table.sellerId, table.id)
      .where(sql`${table.isConfirmed}`),
    check(
      'shares_add_up',
      sql`${table.sellerShare} + ${table.commission} - ${table.platformFunded} = ${table.total}`,
    ),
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
    /** These three are its parts of the seller order's. */
    discount: money().notNull(),
    tax: money().notNull(),
    commission: money().notNull(),
    interval: text().$type<Interval>(),
    trialDays: integer(),
    isPhysical: boolean().notNull(),
    /** How many refunds have put back in stock, failed ones too. */
    restocked: integer().notNull().default(0),
    /** Whether it was taken from counted stock, to which it returns if it is not paid. */
    tookStock: boolean().notNull(),
    /** The cart's line that it came from, until it has been taken out of the cart. */
    cartLineId: text(),
  },
  (table) => [index().on(table.sellerOrderId)],
);

export type OrderRow = typeof orders.$inferSelect;
export type PaymentRow = typeof payments.$inferSelect;
export type SellerOrderRow = typeof sellerOrders.$inferSelect;
export type OrderItemRow = typeof orderItems.$inferSelect;

import { bigint, boolean, index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { money, time } from '../../../infra/db/columns';
import { sweepColumns, sweepIndex } from '../../../infra/jobs/sweep';
import { products } from '../../catalogue';
import { sellerOrders } from '../../orders';
import { sellers, users } from '../../people';
import type { PendingChange } from './pending-update';
import type { Plan } from './plans';

export const subscriptions = pgTable(
  'subscriptions',
  {
    id: text().primaryKey(),
    buyerId: text()
      .notNull()
      .references(() => users.id),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    productId: text()
      .notNull()
      .references(() => products.id),
    /** The order that started it. */
    sellerOrderId: text()
      .notNull()
      .references(() => sellerOrders.id),
    lastSellerOrderId: text()
      .notNull()
      .references(() => sellerOrders.id),
    /** Every plan it has had, oldest first, including plan changes that failed. */
    plans: jsonb().$type<Plan[]>().notNull(),
    stripeAccountId: text().notNull(),
    stripeSubscriptionId: text().notNull().unique('subscriptions_stripe_subscription'),
    stripeCustomerId: text().notNull(),
    /** The email address that was last sent to Stripe for that customer, after checkout. */
    customerEmail: text(),
    status: text().notNull(),
    planId: text(),
    amount: money().notNull(),
    interval: text().notNull(),
    currentPeriodEnd: time().notNull(),
    cancelAt: time(),
    endedAt: time(),
    /** `unpaidSince` and `paymentUrl` describe an invoice whose payment failed. */
    unpaidSince: time(),
    paymentUrl: text(),
    pendingChange: jsonb().$type<PendingChange>(),
    /** When the change of plan that is in progress took its lease. */
    changingSince: time(),
    /** Whether Stripe is skipping its renewals because the shop is suspended. */
    renewalsPaused: boolean().notNull().default(false),
    /** When that pause began, or when Stripe's status became `paused`. */
    renewalsPausedAt: time(),
    /** When the buyer paused it. */
    pausedAt: time(),
    /** The renewal that the buyer asked to skip. Cleared once it has been skipped. */
    skippedRenewalAt: time(),
    /** Whether nothing is paid for the current period: its invoice was voided, or its credit restored. */
    isPeriodSkipped: boolean().notNull().default(false),
    /** Whether any payment for the current period has been refunded or charged back. */
    isPeriodPaidBack: boolean().notNull().default(false),
    /** The customer's balance in Stripe, which the next invoice includes. Negative is a credit. */
    balance: money().notNull().default(0),
    /** The credit that refunds and chargebacks have removed, less what refunds have restored. */
    creditWithdrawn: money().notNull().default(0),
    /** Spent credit from before this time is not billed again, and earlier refunds restore none. */
    recoversCreditFrom: time().notNull().defaultNow(),
    /** The sequence number of the last sync, so a stale response cannot overwrite a newer one. */
    syncSequence: bigint('read_number', { mode: 'number' }).notNull().default(0),
    createdAt: time().notNull(),
    ...sweepColumns(),
  },
  (table) => [
    index().on(table.buyerId, table.id),
    index().on(table.sellerId, table.id),
    index().on(table.stripeAccountId),
    sweepIndex(table),
  ],
);

/** An account may have no default billing portal configuration, so we create one. */
export const portalConfigurations = pgTable('portal_configurations', {
  /** `platform` for the marketplace's own account. */
  stripeAccountId: text().primaryKey(),
  stripeConfigurationId: text().notNull(),
});

export type SubscriptionRow = typeof subscriptions.$inferSelect;

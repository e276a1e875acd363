import type { SellerPlanInterval, SellerPlanSubscription } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import { bigint, boolean, index, integer, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { money, percentage, time } from '../../../infra/db/columns';
import { sweepColumns, sweepIndex } from '../../../infra/jobs/sweep';
import { sellers } from '../../people';

export const sellerPlans = pgTable('seller_plans', {
  /** Also the id of its Product in Stripe. */
  id: text().primaryKey(),
  name: text().notNull(),
  isRetired: boolean().notNull().default(false),
});

/** An edit adds a row, so that subscribers keep the terms they agreed to. */
export const sellerPlanTerms = pgTable(
  'seller_plan_terms',
  {
    id: text().primaryKey(),
    planId: text()
      .notNull()
      .references(() => sellerPlans.id),
    price: money().notNull(),
    interval: text().$type<SellerPlanInterval>().notNull(),
    commissionPercent: percentage().notNull(),
    productLimit: integer(),
    isCurrent: boolean().notNull().default(true),
    /** Null until a shop first chooses these terms. */
    stripePriceId: text(),
  },
  (table) => [
    uniqueIndex('one_current_terms_per_plan')
      .on(table.planId)
      .where(sql`is_current`),
  ],
);

/** `ended` is final, and includes payment pages that were never paid. */
export type PlanStatus = 'awaiting_payment' | SellerPlanSubscription['status'] | 'ended';

/** One row for each payment page, which becomes the subscription if it is paid. */
export const sellerPlanSubscriptions = pgTable(
  'seller_plan_subscriptions',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    termsId: text()
      .notNull()
      .references(() => sellerPlanTerms.id),
    /** The terms of a change whose invoice is unpaid. */
    pendingTermsId: text().references(() => sellerPlanTerms.id),
    status: text().$type<PlanStatus>().notNull().default('awaiting_payment'),
    stripeSessionId: text().unique('seller_plan_stripe_session'),
    stripeSubscriptionId: text().unique('seller_plan_stripe_subscription'),
    stripeCustomerId: text(),
    currentPeriodEnd: time(),
    cancelAt: time(),
    graceEndsAt: time(),
    /** Stripe's page for its latest unpaid invoice. */
    invoiceUrl: text(),
    /** A lease, so that only one change of plan is sent to Stripe at a time. */
    changingSince: time(),
    /** The sequence number of the last sync, so a stale response cannot overwrite a newer one. */
    syncSequence: bigint({ mode: 'number' }).notNull().default(0),
    createdAt: time().notNull(),
    ...sweepColumns(),
  },
  (table) => [
    uniqueIndex('one_plan_per_shop')
      .on(table.sellerId)
      .where(sql`status <> 'ended'`),
    index().on(table.sellerId, table.id),
    index().on(table.stripeCustomerId),
    sweepIndex(table),
  ],
);

/** The paid invoices that are in the ledger. */
export const sellerPlanPayments = pgTable(
  'seller_plan_payments',
  {
    stripeInvoiceId: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    /** Null if credit covered the invoice, or it was marked as paid in Stripe. */
    stripeChargeId: text().unique('seller_plan_stripe_charge'),
  },
  (table) => [index().on(table.sellerId)],
);

export type PlanSubscriptionRow = typeof sellerPlanSubscriptions.$inferSelect;

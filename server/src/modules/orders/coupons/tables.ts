import type { CouponDuration, FundedBy } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { money, percentage, time } from '../../../infra/db/columns';
import { sellers } from '../../people';

export const coupons = pgTable(
  'coupons',
  {
    id: text().primaryKey(),
    /** Null for a marketplace coupon. */
    sellerId: text().references(() => sellers.id),
    code: text().notNull(),
    percentOff: percentage(),
    amountOff: money(),
    /** Null if it cannot be used on subscriptions. */
    duration: text().$type<CouponDuration>(),
    durationInMonths: integer(),
    minimum: money(),
    startsAt: time(),
    endsAt: time(),
    maxRedemptions: integer(),
    maxPerBuyer: integer(),
    /** The number of its rows in `couponRedemptions`. */
    redemptions: integer().notNull().default(0),
    fundedBy: text().$type<FundedBy>().notNull(),
    isEnabled: boolean().notNull().default(true),
    createdAt: time().notNull(),
  },
  (table) => [
    unique('one_coupon_per_code').on(table.code, table.sellerId).nullsNotDistinct(),
    index().on(table.sellerId, table.id),
    check('percent_or_amount', sql`num_nonnulls(${table.percentOff}, ${table.amountOff}) = 1`),
  ],
);

/** Written when a checkout starts, and deleted if it ends unpaid. */
export const couponRedemptions = pgTable(
  'coupon_redemptions',
  {
    orderId: text().primaryKey(),
    couponId: text()
      .notNull()
      .references(() => coupons.id),
    /** The buyer's mailbox. Rows from before format 9 have the address as it was typed. */
    email: text().notNull(),
  },
  (table) => [index().on(table.couponId, table.email)],
);
export type CouponRow = typeof coupons.$inferSelect;

import type { FundedBy, ShippingRate } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { money, percentage, time } from '../../infra/db/columns';
import { categories } from '../catalogue/tables';
import { sellers } from '../sellers/tables';

export const shippingRates = pgTable(
  'shipping_rates',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    kind: text().$type<ShippingRate['kind']>().notNull(),
    name: text().notNull(),
    details: text().notNull(),
    amount: money().notNull(),
    countries: text().array(),
    freeAbove: money(),
  },
  (table) => [index().on(table.sellerId)],
);

export const taxRates = pgTable(
  'tax_rates',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    name: text().notNull(),
    country: text().notNull(),
    /** As `regionKey` spells it. */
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

export const commissionRates = pgTable(
  'commission_rates',
  {
    id: text().primaryKey(),
    sellerId: text()
      .unique('one_commission_per_seller')
      .references(() => sellers.id),
    categoryId: text()
      .unique('one_commission_per_category')
      .references(() => categories.id),
    percent: percentage().notNull(),
  },
  (table) => [
    check('seller_or_category', sql`num_nonnulls(${table.sellerId}, ${table.categoryId}) = 1`),
  ],
);

export const coupons = pgTable(
  'coupons',
  {
    id: text().primaryKey(),
    /** Null for the marketplace's own. */
    sellerId: text().references(() => sellers.id),
    code: text().notNull(),
    percentOff: percentage(),
    amountOff: money(),
    minimum: money(),
    startsAt: time(),
    endsAt: time(),
    maxRedemptions: integer(),
    maxPerBuyer: integer(),
    /** Its rows in `couponRedemptions`. */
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
    email: text().notNull(),
  },
  (table) => [index().on(table.couponId, table.email)],
);

export type ShippingRateRow = typeof shippingRates.$inferSelect;
export type TaxRateRow = typeof taxRates.$inferSelect;
export type CouponRow = typeof coupons.$inferSelect;

import type { Payout, SellerSummary } from '@markethall/shared';
import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type Stripe from 'stripe';
import { money, time } from '../../../infra/db/columns';
import { sellers } from '../../people';

export const payouts = pgTable(
  'payouts',
  {
    /** Stripe's payout id. */
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    amount: money().notNull(),
    currency: text().notNull(),
    status: text().$type<Payout['status']>().notNull(),
    failure: text(),
    arrivesAt: time().notNull(),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.sellerId, table.createdAt, table.id)],
);

export type PayoutSchedule = Stripe.BalanceSettingsUpdateParams.Payments.Payouts.Schedule;

/** A row is written before a shop is switched to manual payouts, and deleted after it is back. */
export const payoutPauses = pgTable('payout_pauses', {
  sellerId: text()
    .primaryKey()
    .references(() => sellers.id),
  earlierSchedule: jsonb().$type<PayoutSchedule>().notNull(),
  status: text().$type<NonNullable<SellerSummary['payoutPause']>>().notNull(),
});

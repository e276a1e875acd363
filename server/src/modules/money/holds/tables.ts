import { isNull } from 'drizzle-orm';
import { index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { money, time } from '../../../infra/db/columns';
import { sweepColumns, sweepIndex } from '../../../infra/jobs/sweep';
import { sellerOrders } from '../../orders';
import { sellers } from '../../people';

/** A protected seller order's proceeds, which wait in the platform's balance until delivery. */
export const holds = pgTable(
  'holds',
  {
    /** The seller order's id. */
    id: text()
      .primaryKey()
      .references(() => sellerOrders.id),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    /** What is held after refunds and disputes. Once released, what was held at that moment. */
    amount: money().notNull(),
    currency: text().notNull(),
    createdAt: time().notNull(),
    releasedAt: time(),
    /** The setting at the time of payment, so that dates already promised never move. */
    releaseAfterDays: integer().notNull().default(3),
    /** When the shop was warned that it is late, and the owner that Stripe's limit is near. */
    cancellationWarnedAt: time(),
    expiryWarnedAt: time(),
    ...sweepColumns(),
  },
  (table) => [
    index().on(table.sellerId, table.id),
    index('holds_unreleased').on(table.id).where(isNull(table.releasedAt)),
    sweepIndex(table),
  ],
);

export type HoldRow = typeof holds.$inferSelect;

import { isNotNull, isNull } from 'drizzle-orm';
import { index, integer, jsonb, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';

export interface AbandonedLine {
  variantId: string;
  quantity: number;
  seenPrice: number;
}

/** A record is open from when a cart is found idle until the shopper buys or it gets too old. */
export const abandonedCarts = pgTable(
  'abandoned_carts',
  {
    id: text().primaryKey(),
    /** A user's id, or a guest's key. */
    cartId: text().notNull(),
    /** When the cart last changed. Reminder delays count from here. */
    idleSince: time().notNull(),
    /** The items listed in the last reminder. */
    lines: jsonb().$type<AbandonedLine[]>().notNull().default([]),
    /** The email address that reminders were sent to. Cleared when the record is closed. */
    email: text(),
    remindersSent: integer().notNull().default(0),
    /** The longest reminder delay, in hours, that has already been handled. */
    hoursDone: integer().notNull().default(0),
    /** The cart that the reminder's link restored the items to, perhaps in another browser. */
    restoredTo: text(),
    endedAt: time(),
    /** The order that a reminder led to. */
    recoveredBy: text(),
  },
  (table) => [
    uniqueIndex('one_open_per_cart').on(table.cartId).where(isNull(table.endedAt)),
    index().on(table.cartId, table.idleSince),
    index().on(table.idleSince),
    index().on(table.email).where(isNotNull(table.email)),
    index().on(table.restoredTo).where(isNotNull(table.restoredTo)),
  ],
);

export const reminderOptOuts = pgTable('reminder_opt_outs', {
  /** Hashed, so that the opt-out survives account deletion without keeping the email address. */
  addressHash: text().primaryKey(),
});

export type AbandonedCart = typeof abandonedCarts.$inferSelect;

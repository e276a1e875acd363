import { isNotNull, isNull } from 'drizzle-orm';
import { index, integer, jsonb, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';

export interface LeftLine {
  variantId: string;
  quantity: number;
  seenPrice: number;
}

/** Open from when a cart is found idle until its owner buys, or it is too old. */
export const abandonedCarts = pgTable(
  'abandoned_carts',
  {
    id: text().primaryKey(),
    /** A user's id, or a guest's key. */
    cartId: text().notNull(),
    /** When the cart was last changed. Reminders count from here. */
    idleSince: time().notNull(),
    /** As the last reminder listed them. */
    lines: jsonb().$type<LeftLine[]>().notNull().default([]),
    /** Where reminders went. Dropped when it ends. */
    email: text(),
    remindersSent: integer().notNull().default(0),
    /** For how many hours of idleness its reminders have been seen to. */
    hoursDone: integer().notNull().default(0),
    /** The cart in another browser that its link filled. */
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
  /** A hash, so that the wish outlives the account without the address doing so. */
  addressHash: text().primaryKey(),
});

export type AbandonedCart = typeof abandonedCarts.$inferSelect;

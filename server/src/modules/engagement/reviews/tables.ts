import { isNotNull, sql } from 'drizzle-orm';
import { check, index, integer, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import { products } from '../../catalogue';
import { orders } from '../../orders';
import { sellers, users } from '../../people';

/** Authors can delete their reviews, so foreign keys to this table must cascade. */
export const reviews = pgTable(
  'reviews',
  {
    id: text().primaryKey(),
    productId: text()
      .notNull()
      .references(() => products.id),
    sellerId: text()
      .notNull()
      .references(() => sellers.id),
    /** The order that qualifies the author to write it. */
    orderId: text()
      .notNull()
      .references(() => orders.id),
    /** Null for a guest. */
    authorId: text().references(() => users.id),
    /** The order's email address, which limits a guest to one review per product. Never shown. */
    authorEmail: text().notNull(),
    /** As shown: a first name and an initial. Null where the order has no name. */
    authorName: text(),
    stars: integer().notNull(),
    text: text().notNull(),
    reply: text(),
    repliedAt: time(),
    /** A hidden review is visible only to its author and the owner, and is left out of ratings. */
    hiddenAt: time(),
    createdAt: time().notNull(),
    editedAt: time(),
  },
  (table) => [
    uniqueIndex().on(table.authorEmail, table.productId),
    uniqueIndex().on(table.authorId, table.productId).where(isNotNull(table.authorId)),
    index().on(table.productId, table.id),
    index().on(table.sellerId, table.id),
    index().on(table.orderId),
    index('reviews_without_reply')
      .on(table.sellerId, table.id)
      .where(sql`${table.reply} is null and ${table.hiddenAt} is null`),
    check('one_to_five_stars', sql`${table.stars} between 1 and 5`),
  ],
);

export type ReviewRow = typeof reviews.$inferSelect;

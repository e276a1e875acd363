import type { WantedItem } from '@markethall/shared';
import { boolean, index, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import { sellers } from '../../people';

export const paymentLinks = pgTable(
  'payment_links',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id, { onDelete: 'cascade' }),
    /** The last segment of the link's URL. */
    code: text().notNull().unique('payment_links_code'),
    name: text().notNull(),
    /** Exactly one of `productId` and `items` is set. */
    productId: text(),
    items: jsonb().$type<WantedItem[]>(),
    couponCode: text(),
    expiresAt: time(),
    maxUses: integer(),
    isActive: boolean().notNull().default(true),
    createdAt: time().notNull(),
  },
  (table) => [index().on(table.sellerId, table.id)],
);

export type LinkRow = typeof paymentLinks.$inferSelect;

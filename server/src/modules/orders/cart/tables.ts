import { boolean, index, integer, pgTable, text, unique } from 'drizzle-orm/pg-core';
import { money, time } from '../../../infra/db/columns';
import { variants } from '../../catalogue';

export const cartLines = pgTable(
  'cart_lines',
  {
    id: text().primaryKey(),
    /** A user's id, or a guest's key. */
    cartId: text().notNull(),
    variantId: text()
      .notNull()
      .references(() => variants.id),
    quantity: integer().notNull(),
    /** The price that the buyer last agreed to. */
    seenPrice: money().notNull(),
    isSavedForLater: boolean().notNull(),
    changedAt: time().notNull(),
  },
  (table) => [
    unique('one_line_per_variant').on(table.cartId, table.variantId),
    index().on(table.changedAt),
  ],
);

export type CartLine = Omit<typeof cartLines.$inferSelect, 'cartId' | 'changedAt'>;

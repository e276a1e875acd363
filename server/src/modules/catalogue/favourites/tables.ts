import { pgTable, text, unique } from 'drizzle-orm/pg-core';
import { users } from '../../people';
import { products } from '../products/tables';

export const favourites = pgTable(
  'favourites',
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    productId: text()
      .notNull()
      .references(() => products.id),
  },
  (table) => [unique('a_favourite_once').on(table.userId, table.productId)],
);

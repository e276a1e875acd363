import type { Address } from '@markethall/shared';
import { sql } from 'drizzle-orm';
import { boolean, index, jsonb, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core';
import { users } from '../accounts/tables';

export const savedAddresses = pgTable(
  'saved_addresses',
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    address: jsonb().$type<Address>().notNull(),
    isDefault: boolean().notNull(),
  },
  (table) => [
    index().on(table.userId),
    uniqueIndex('one_default_address')
      .on(table.userId)
      .where(sql`${table.isDefault}`),
  ],
);

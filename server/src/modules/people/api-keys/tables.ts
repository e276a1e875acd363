import type { ApiKey, Scope } from '@markethall/shared';
import { index, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import { users } from '../accounts/tables';
import { sellers } from '../sellers/tables';

export const apiKeys = pgTable(
  'api_keys',
  {
    id: text().primaryKey(),
    /** Null for a key of the marketplace's owner. */
    sellerId: text().references(() => sellers.id, { onDelete: 'cascade' }),
    /** A secret key acts as this person. */
    makerId: text()
      .notNull()
      .references(() => users.id),
    kind: text().$type<ApiKey['kind']>().notNull(),
    name: text().notNull(),
    /** What may be shown of it. */
    token: text().notNull(),
    tokenHash: text().notNull().unique('api_keys_token'),
    scopes: text().array().$type<Scope[]>().notNull(),
    origins: text().array().notNull(),
    lastUsedAt: time(),
    revokedAt: time(),
    createdAt: time().notNull(),
  },
  (table) => [
    index().on(table.sellerId, table.id),
    index().on(table.makerId),
    index('api_keys_by_origin').using('gin', table.origins),
  ],
);

export type ApiKeyRow = typeof apiKeys.$inferSelect;

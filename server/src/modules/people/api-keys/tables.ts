import type { ApiKey, Scope } from '@markethall/shared';
import { index, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import { users } from '../accounts/tables';
import { sellers } from '../sellers/tables';

export const apiKeys = pgTable(
  'api_keys',
  {
    id: text().primaryKey(),
    /** Null for a marketplace key. */
    sellerId: text().references(() => sellers.id, { onDelete: 'cascade' }),
    /** The user who created the key. A secret key acts as this user. */
    makerId: text()
      .notNull()
      .references(() => users.id),
    kind: text().$type<ApiKey['kind']>().notNull(),
    name: text().notNull(),
    /** For display: a publishable key in full, or a secret key masked. */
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

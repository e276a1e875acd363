import type { ShopRole } from '@markethall/shared';
import { index, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../../infra/db/columns';
import { users } from '../../accounts/tables';
import { sellers } from '../tables';

export const invitations = pgTable(
  'shop_invitations',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => sellers.id, { onDelete: 'cascade' }),
    email: text().notNull(),
    role: text().$type<ShopRole>().notNull(),
    tokenHash: text().notNull().unique('shop_invitations_token'),
    inviterId: text()
      .notNull()
      .references(() => users.id),
    createdAt: time().notNull(),
    expiresAt: time().notNull(),
    /** When it was accepted, revoked or replaced. */
    endedAt: time(),
  },
  (table) => [index().on(table.sellerId, table.id)],
);

export type InvitationRow = typeof invitations.$inferSelect;

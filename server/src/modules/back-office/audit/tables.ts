import type { AuditKind, AuditValue } from '@markethall/shared';
import { index, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';
import { users } from '../../people';

/** Only ever added to. People are held by id, so that a deleted account leaves no name here. */
export const auditEntries = pgTable(
  'audit_entries',
  {
    id: text().primaryKey(),
    actorId: text()
      .notNull()
      .references(() => users.id),
    /** What the key that they acted through was called at the time. */
    apiKeyName: text(),
    sellerId: text(),
    route: text().notNull(),
    kind: text().$type<AuditKind>().notNull(),
    /** What the thing was called at the time. */
    subject: text(),
    /** Who was acted on. */
    personId: text(),
    values: jsonb().$type<AuditValue[]>().notNull(),
    createdAt: time().notNull(),
  },
  (table) => [
    index().on(table.actorId, table.id),
    index().on(table.sellerId, table.id),
    index().on(table.kind, table.id),
  ],
);

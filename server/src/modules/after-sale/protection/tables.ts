import { pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';

/** Held funds that the marketplace owner has frozen. Unfreezing deletes the row. */
export const freezes = pgTable('freezes', {
  /** The id of a seller order, or of a whole shop. */
  subjectId: text().primaryKey(),
  reason: text().notNull(),
  createdAt: time().notNull(),
});

export type FreezeRow = typeof freezes.$inferSelect;

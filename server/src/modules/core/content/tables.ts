import type { LegalSlug } from '@markethall/shared';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { time } from '../../../infra/db/columns';

/** A page has a row only while it has content. */
export const legalPages = pgTable('legal_pages', {
  slug: text().$type<LegalSlug>().primaryKey(),
  /** Sanitised. */
  html: text().notNull(),
  updatedAt: time().notNull(),
});

import { index, pgTable, text } from 'drizzle-orm/pg-core';

/** The words that a typo may be corrected to. */
export const searchWords = pgTable(
  'search_words',
  { word: text().primaryKey(), near: text().array().notNull() },
  (table) => [index().using('gin', table.near)],
);

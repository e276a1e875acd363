import { type AnyPgColumn, boolean, index, pgTable, text } from 'drizzle-orm/pg-core';

export const categories = pgTable(
  'categories',
  {
    id: text().primaryKey(),
    parentId: text().references((): AnyPgColumn => categories.id),
    slug: text().notNull().unique(),
    name: text().notNull(),
    /** Such as "Home > Ceramics". */
    path: text().notNull(),
    /** The path in lower case. */
    key: text().notNull().unique(),
    /** The ids from the top down to its own. */
    lineage: text().array().notNull(),
    /** The owner added or changed it, so sellers are offered it even while it is empty. */
    isArranged: boolean().notNull().default(false),
  },
  (table) => [index().on(table.parentId), index().using('gin', table.lineage)],
);

/** The slugs of categories that were renamed, moved or dissolved, and where each leads. */
export const formerCategorySlugs = pgTable('former_category_slugs', {
  slug: text().primaryKey(),
  categoryId: text()
    .notNull()
    .references(() => categories.id, { onDelete: 'cascade' }),
});

export type CategoryRow = typeof categories.$inferSelect;

import { text, type Category, type Page, type PageQuery } from '@markethall/shared';
import { and, desc, eq, gt, sql } from 'drizzle-orm';
import type { Queryable } from '../../infra/db/database';
import { readCursor, toPage } from '../../infra/db/paging';
import { toCoverImage } from '../../infra/storage/pictures';
import { sellers } from '../sellers/tables';
import { isOnSale } from './queries';
import { categories, products } from './tables';

export async function browseCategories(db: Queryable, query: PageQuery): Promise<Page<Category>> {
  const { cursor, limit } = query;
  const newest = db
    .select({ pictures: products.pictures })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(eq(products.categoryId, categories.id), isOnSale))
    .orderBy(desc(products.id))
    .limit(1)
    .as('newest');
  const sortName = sql`lower(${categories.name})`;

  const rows = await db
    .select({ slug: categories.slug, name: categories.name, pictures: newest.pictures })
    .from(categories)
    .crossJoinLateral(newest)
    .where(cursor ? gt(sortName, sql`lower(${readCursor(cursor, text(100))})`) : undefined)
    .orderBy(sortName)
    .limit(limit + 1);
  const found = rows.map(({ pictures, ...category }) => ({
    ...category,
    image: toCoverImage(pictures),
  }));
  return toPage(found, query, ({ name }) => name);
}

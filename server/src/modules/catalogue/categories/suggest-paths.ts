import { and, eq, exists, or, sql } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { contains } from '../../../infra/db/matching';
import { sellers } from '../../people';
import { isOnSale } from '../products/queries';
import { products } from '../products/tables';
import { isWithin } from './categories';
import { categories } from './tables';

const MAX_SUGGESTIONS = 50;

/** Omits categories with nothing on sale unless the owner curated them, so drafts stay private. */
export async function suggestPaths(db: Queryable, typed = ''): Promise<string[]> {
  const onSale = db
    .select({ id: products.id })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(isWithin(products.categoryId, sql`${categories.id}`), isOnSale));
  const rows = await db
    .select({ path: categories.path })
    .from(categories)
    .where(and(contains(categories.path, typed), or(categories.isArranged, exists(onSale))))
    .orderBy(categories.key)
    .limit(MAX_SUGGESTIONS);
  return rows.map(({ path }) => path);
}

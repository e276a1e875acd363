import { and, eq, gte, sql } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { sellers } from '../../people';
import { isOnSale } from '../products/queries';
import { products } from '../products/tables';

const PRODUCTS_PER_PART = 10_000;

export async function listSitemapStarts(db: Queryable): Promise<string[]> {
  const numbered = db
    .select({
      id: products.id,
      place: sql`row_number() over (order by ${products.id})`.as('place'),
    })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(isOnSale)
    .as('numbered');
  const rows = await db
    .select({ id: numbered.id })
    .from(numbered)
    .where(sql`${numbered.place} % ${PRODUCTS_PER_PART} = 1`)
    .orderBy(numbered.id);
  return rows.map(({ id }) => id);
}

export async function listSitemapPart(
  db: Queryable,
  start: string,
): Promise<{ slug: string; updatedAt: string }[]> {
  const rows = await db
    .select({ slug: products.slug, updatedAt: products.updatedAt })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(isOnSale, gte(products.id, start)))
    .orderBy(products.id)
    .limit(PRODUCTS_PER_PART);
  return rows.map(({ slug, updatedAt }) => ({ slug, updatedAt: updatedAt.toISOString() }));
}

import type { Page, PageQuery, Shop } from '@markethall/shared';
import { and, desc, eq, exists, or, sql, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../infra/db/database';
import { olderThanCursor, toPage } from '../../infra/db/paging';
import { notFound } from '../../infra/errors';
import { toImage, type StoredPicture } from '../../infra/storage/pictures';
import { isOpen, shopName } from '../sellers/queries';
import { sellers } from '../sellers/tables';
import { isPublished } from '../catalogue/queries';
import { products } from '../catalogue/tables';

const isOwnActiveProduct = and(eq(products.sellerId, sellers.id), isPublished);

export async function browseShops(db: Queryable, query: PageQuery): Promise<Page<Shop>> {
  const sellsSomething = exists(
    db.select({ id: products.id }).from(products).where(isOwnActiveProduct),
  );
  const where = and(sellsSomething, olderThanCursor(sellers.id, query));
  return toPage(await selectShops(db, where, query.limit + 1), query, ({ id }) => id);
}

export async function getShop(db: Queryable, idOrSlug: string): Promise<Shop> {
  const [shop] = await selectShops(db, or(eq(sellers.id, idOrSlug), eq(sellers.slug, idOrSlug)), 1);
  if (!shop) throw notFound('shop');
  return shop;
}

async function selectShops(db: Queryable, where: SQL | undefined, limit: number): Promise<Shop[]> {
  const newestCovers = db
    .select({ cover: sql`${products.pictures} -> 0` })
    .from(products)
    .where(and(isOwnActiveProduct, sql`${products.pictures} <> '[]'`))
    .orderBy(desc(products.id))
    .limit(3);
  const rows = await db
    .select({
      ...shopName,
      description: sellers.description,
      country: sellers.country,
      createdAt: sellers.createdAt,
      productCount: db.$count(products, isOwnActiveProduct),
      covers: sql<StoredPicture[]>`to_jsonb(array(${newestCovers}))`,
    })
    .from(sellers)
    .where(and(isOpen, where))
    .orderBy(desc(sellers.id))
    .limit(limit);
  return rows.map(({ covers, createdAt, ...shop }) => ({
    ...shop,
    images: covers.map(toImage),
    createdAt: createdAt.toISOString(),
  }));
}

import { MAX_FAVOURITES, type Page, type PageQuery, type ProductCard } from '@markethall/shared';
import { and, desc, eq } from 'drizzle-orm';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { say } from '../../../infra/words';
import { sellers } from '../../people';
import { isOnSale } from '../products/queries';
import { products } from '../products/tables';
import { cardColumn, toCard } from '../storefront/cards';
import { favourites } from './tables';

export async function listFavourites(
  deps: Deps,
  userId: string,
  query: PageQuery,
): Promise<Page<ProductCard>> {
  const rows = await deps.db
    .select({ card: cardColumn, favouriteId: favourites.id })
    .from(favourites)
    .innerJoin(products, eq(products.id, favourites.productId))
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(eq(favourites.userId, userId), isOnSale, olderThanCursor(favourites.id, query)))
    .orderBy(desc(favourites.id))
    .limit(query.limit + 1);
  const { data, nextCursor } = toPage(rows, query, ({ favouriteId }) => favouriteId);
  return { data: data.map(({ card }) => toCard(card, deps.currency)), nextCursor };
}

/**
 * Only products on sale: the buyer cannot see the others, so they do not count towards the limit.
 */
export async function listFavouriteIds(db: Queryable, userId: string): Promise<string[]> {
  const rows = await db
    .select({ id: products.id })
    .from(favourites)
    .innerJoin(products, eq(products.id, favourites.productId))
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(eq(favourites.userId, userId), isOnSale));
  return rows.map(({ id }) => id);
}

export async function addFavourite(
  db: Queryable,
  userId: string,
  productId: string,
): Promise<string[]> {
  const ids = await listFavouriteIds(db, userId);
  if (ids.includes(productId)) return ids;
  if (ids.length >= MAX_FAVOURITES) {
    throw new AppError(
      'limit_reached',
      say('discovery.tooManyFavourites', { max: MAX_FAVOURITES }),
    );
  }

  const onSale = await db
    .select({ id: products.id })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(eq(products.id, productId), isOnSale));
  foundRow(onSale, 'product');
  await db
    .insert(favourites)
    .values({ id: newId('fav'), userId, productId })
    .onConflictDoNothing();
  return [...ids, productId];
}

export async function removeFavourite(
  db: Queryable,
  userId: string,
  productId: string,
): Promise<string[]> {
  await db
    .delete(favourites)
    .where(and(eq(favourites.userId, userId), eq(favourites.productId, productId)));
  return listFavouriteIds(db, userId);
}

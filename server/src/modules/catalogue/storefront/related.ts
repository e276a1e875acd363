import type { ProductCard } from '@markethall/shared';
import { and, desc, eq, ne, sql, type SQL } from 'drizzle-orm';
import { foundRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { sellers } from '../../people';
import { categories } from '../categories/tables';
import { isKnownAs, isOnSale } from '../products/queries';
import { products } from '../products/tables';
import { isInStock } from '../search/filters';
import { hasAnyWord, overlapWith } from '../search/text-query';
import { wordsOfQuery } from '../search/word-forms';
import { cardColumn, toCard } from './cards';

const SHOWN = 8;
const CANDIDATES_PER_SOURCE = 40;

/** Takes recent products with the same category, shop or words, and ranks them by shared words. */
export async function findRelated(deps: Deps, idOrSlug: string): Promise<ProductCard[]> {
  const { db } = deps;
  const { id, title, tags, sellerId, categoryId } = products;
  const rows = await db
    .select({ id, title, tags, sellerId, categoryId, path: categories.path })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, sellerId))
    .leftJoin(categories, eq(categories.id, categoryId))
    .where(and(isKnownAs(idOrSlug), isOnSale));
  const product = foundRow(rows, 'product');
  const ownWords = wordsOfQuery([product.title, ...product.tags].join(' '));
  const words = [...new Set([...ownWords, ...wordsOfQuery(product.path ?? '')])];

  const newest = (where: SQL): SQL =>
    sql`${db
      .select({ id })
      .from(products)
      .innerJoin(sellers, eq(sellers.id, sellerId))
      .where(and(isOnSale, where))
      .orderBy(desc(id))
      .limit(CANDIDATES_PER_SOURCE)}`;
  const sources = [eq(sellerId, product.sellerId), hasAnyWord(ownWords)];
  if (product.categoryId) sources.push(eq(categoryId, product.categoryId));
  const isCandidate = sql`${id} in (${sql.join(sources.map(newest), sql` union all `)})`;

  const related = await db
    .select({ card: cardColumn })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, sellerId))
    .where(and(isCandidate, ne(id, product.id), isInStock(db)))
    .orderBy(desc(overlapWith(words)), desc(id))
    .limit(SHOWN);
  return related.map(({ card }) => toCard(card, deps.currency));
}

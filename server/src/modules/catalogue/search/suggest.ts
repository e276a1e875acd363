import type { Suggestions } from '@markethall/shared';
import { and, eq, sql } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { sellers, shopName } from '../../people';
import { categories } from '../categories/tables';
import { isOnSale } from '../products/queries';
import { products } from '../products/tables';
import { browseProducts } from '../storefront/browse-products';
import { interpretQuery } from './interpret';
import { wordsToIndex } from './search-words';
import { hasWords } from './text-query';
import { isAmong } from './word-forms';

const PRODUCTS = 6;
const OF_EACH_OTHER_KIND = 3;

export async function suggest(deps: Deps, typed: string): Promise<Suggestions> {
  const search = await interpretQuery(deps.db, typed);
  const [{ data }, places] = await Promise.all([
    browseProducts(deps, { limit: PRODUCTS }, search),
    findPlaces(deps.db, search.words),
  ]);
  return { correctedTo: search.correctedTo, products: data, ...places };
}

/**
 * Products are indexed with their shop's and categories' names, so matching shops and categories
 * can be found through the matching products.
 */
async function findPlaces(
  db: Queryable,
  words: string[],
): Promise<Pick<Suggestions, 'categories' | 'shops'>> {
  const hits = db
    .selectDistinct({ sellerId: products.sellerId, categoryId: products.categoryId })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(isOnSale, hasWords(words)))
    .as('hits');
  const { slug, name, path } = categories;
  const lineage = sql`(select own.lineage from categories own where own.id = ${hits.categoryId})`;
  const rows = await db
    .select({ shop: shopName, category: { slug, name, path } })
    .from(hits)
    .innerJoin(sellers, eq(sellers.id, hits.sellerId))
    .leftJoin(categories, sql`${categories.id} = any(${lineage}::text[])`)
    .limit(2000);

  return {
    categories: named(
      rows.flatMap(({ category }) => category ?? []),
      words,
    ),
    shops: named(
      rows.map(({ shop }) => shop),
      words,
    ),
  };
}

function named<Place extends { slug: string; name: string }>(
  places: Place[],
  words: string[],
): Place[] {
  const distinct = new Map(places.map((place) => [place.slug, place]));
  const isNamed = ({ name }: Place): boolean => {
    const own = wordsToIndex(name);
    return words.every((word) => isAmong(word, own));
  };
  return [...distinct.values()]
    .filter(isNamed)
    .sort((a, b) => a.name.length - b.name.length)
    .slice(0, OF_EACH_OTHER_KIND);
}

import type { Page, ProductCard, ProductsQuery } from '@markethall/shared';
import { and, asc, desc, eq, lt, sql, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { NumberAndId, readCursor, toPage } from '../../../infra/db/paging';
import { prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { sellers } from '../../people';
import { isOnSale } from '../products/queries';
import { products } from '../products/tables';
import { passesFilters } from '../search/filters';
import { type Search, searchOf } from '../search/interpret';
import { relevanceTo } from '../search/text-query';
import { cardColumn, type CardRow, toCard } from './cards';

interface Sorting {
  /** Undefined when sorting by id alone. */
  by?: SQL<number>;
  isAscending?: boolean;
}

interface Listed {
  card: CardRow;
  sortedBy?: number;
}

/** Sorts after every product's id. */
const AFTER_ALL = 'z';

// The limit is a subquery for the reason that `isInList` gives.
const selectNewest = prepared((db, { before, limit }: Slots<{ before: string; limit: number }>) =>
  db
    .select({ card: cardColumn })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(isOnSale, lt(products.id, before)))
    .orderBy(desc(products.id))
    .limit(sql`(select ${limit}::int)` as never),
);

/** Lists the products on sale that match the query, correcting any typos in its search text. */
export async function searchProducts(deps: Deps, query: ProductsQuery): Promise<Page<ProductCard>> {
  return browseProducts(deps, query, await searchOf(deps.db, query));
}

export async function browseProducts(
  { db, currency }: Deps,
  query: ProductsQuery,
  search: Search | null,
): Promise<Page<ProductCard>> {
  const { limit, cursor, sort = 'newest', ...filters } = query;
  const isPlain =
    !search && sort === 'newest' && Object.values(filters).every((value) => value === undefined);
  const rows: Listed[] = isPlain
    ? await selectNewest(db, {
        before: cursor ? readCursor(cursor, NumberAndId)[1] : AFTER_ALL,
        limit: limit + 1,
      })
    : await selectMatching(db, query, search);

  const { data, nextCursor } = toPage(rows, query, ({ sortedBy = 0, card: [id] }) => [
    sortedBy,
    id,
  ]);
  return { data: data.map(({ card }) => toCard(card, currency)), nextCursor };
}

function selectMatching(
  db: Queryable,
  query: ProductsQuery,
  search: Search | null,
): Promise<Listed[]> {
  const sorting = sortingOf(query, search);
  const direction = sorting.isAscending ? asc : desc;
  return db
    .select({ card: cardColumn, sortedBy: sql`${sorting.by ?? sql`0`}`.mapWith(Number) })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(passesFilters(db, query, search), isAfterCursor(query, sorting)))
    .orderBy(...(sorting.by ? [direction(sorting.by)] : []), direction(products.id))
    .limit(query.limit + 1);
}

function sortingOf({ sort = 'relevance' }: ProductsQuery, search: Search | null): Sorting {
  if (sort === 'price_asc' || sort === 'price_desc') {
    return { by: sql`${products.lowestPrice}`, isAscending: sort === 'price_asc' };
  }
  return search?.words.length && sort === 'relevance' ? { by: relevanceTo(search.words) } : {};
}

function isAfterCursor({ cursor }: ProductsQuery, { by, isAscending }: Sorting): SQL | undefined {
  if (!cursor) return undefined;
  const [sortedBy, id] = readCursor(cursor, NumberAndId);
  if (!by) return sql`${products.id} < ${id}`;
  return sql`(${by}, ${products.id}) ${isAscending ? sql`>` : sql`<`} (${sortedBy}::bigint, ${id})`;
}

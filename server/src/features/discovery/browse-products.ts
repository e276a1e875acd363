import type { Page, ProductCard, ProductsQuery } from '@markethall/shared';
import { and, asc, desc, eq, sql, type SQL } from 'drizzle-orm';
import { NumberAndId, readCursor, toPage } from '../../infra/db/paging';
import type { Deps } from '../../infra/deps';
import { products } from '../catalogue/tables';
import { sellers } from '../sellers/tables';
import { cardColumns, toCards } from './cards';
import { conditionsOf } from './filters';
import type { Search } from './interpret';
import { relevanceTo } from './text-query';

interface Sorting {
  /** Absent where the id alone gives the order. */
  by?: SQL<number>;
  isAscending?: boolean;
}

export async function browseProducts(
  deps: Deps,
  query: ProductsQuery,
  search: Search | null,
): Promise<Page<ProductCard>> {
  const { db } = deps;
  const sorting = sortingOf(query, search);
  const direction = sorting.isAscending ? asc : desc;
  const rows = await db
    .select({ ...cardColumns, sortedBy: sql`${sorting.by ?? sql`0`}`.mapWith(Number) })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(...Object.values(conditionsOf(db, query, search)), isAfterCursor(query, sorting)))
    .orderBy(...(sorting.by ? [direction(sorting.by)] : []), direction(products.id))
    .limit(query.limit + 1);

  const { data, nextCursor } = toPage(rows, query, ({ sortedBy, id }) => [sortedBy, id]);
  return { data: await toCards(deps, data), nextCursor };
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

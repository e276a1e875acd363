import type { Page, ProductCard, ProductsQuery } from '@markethall/shared';
import { and, asc, desc, eq, isNotNull, isNull, sql, type SQL } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../infra/db/database';
import { NumberAndId, readCursor, toPage } from '../../infra/db/paging';
import type { Deps } from '../../infra/deps';
import { toCoverImage } from '../../infra/storage/pictures';
import { shopName } from '../sellers/queries';
import { sellers } from '../sellers/tables';
import { findVariantsByProduct, hasVariant, isOnSale } from './queries';
import { matchesWords, relevanceTo } from './search';
import { categories, products, type VariantRow, variants } from './tables';

interface Sorting {
  /** Absent where the id alone gives the order. */
  by?: SQL<number>;
  isAscending?: boolean;
}

export async function browseProducts(
  { db, currency }: Deps,
  query: ProductsQuery,
): Promise<Page<ProductCard>> {
  const sorting = sortingOf(query);
  const direction = sorting.isAscending ? asc : desc;
  const rows = await db
    .select({
      id: products.id,
      slug: products.slug,
      title: products.title,
      pictures: products.pictures,
      shop: shopName,
      sortedBy: sql`${sorting.by ?? sql`0`}`.mapWith(Number),
    })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .leftJoin(categories, eq(categories.id, products.categoryId))
    .where(and(isOnSale, ...filtersOf(db, query), isAfterCursor(query, sorting)))
    .orderBy(...(sorting.by ? [direction(sorting.by)] : []), direction(products.id))
    .limit(query.limit + 1);

  const { data, nextCursor } = toPage(rows, query, ({ sortedBy, id }) => [sortedBy, id]);
  const variantsOf = await findVariantsByProduct(
    db,
    data.map(({ id }) => id),
  );
  const cards = data.map(({ pictures, sortedBy, ...product }) => ({
    ...product,
    ...summarise(variantsOf.get(product.id) ?? []),
    currency,
    image: toCoverImage(pictures),
  }));
  return { data: cards, nextCursor };
}

function filtersOf(
  db: Queryable,
  { q, category, shop, billing }: ProductsQuery,
): (SQL | undefined)[] {
  const billed = billing === 'once' ? isNull(variants.interval) : isNotNull(variants.interval);
  return [
    q ? matchesWords(q) : undefined,
    category ? eq(categories.slug, category) : undefined,
    shop ? eq(sellers.slug, shop) : undefined,
    billing && hasVariant(db, billed),
  ];
}

function sortingOf({ q, sort = 'relevance' }: ProductsQuery): Sorting {
  if (sort === 'price_asc' || sort === 'price_desc') {
    return { by: sql`${products.lowestPrice}`, isAscending: sort === 'price_asc' };
  }
  return q && sort === 'relevance' ? { by: relevanceTo(q) } : {};
}

function isAfterCursor({ cursor }: ProductsQuery, { by, isAscending }: Sorting): SQL | undefined {
  if (!cursor) return undefined;
  const [sortedBy, id] = readCursor(cursor, NumberAndId);
  if (!by) return sql`${products.id} < ${id}`;
  return sql`(${by}, ${products.id}) ${isAscending ? sql`>` : sql`<`} (${sortedBy}::bigint, ${id})`;
}

function summarise(
  all: VariantRow[],
): Pick<ProductCard, 'price' | 'interval' | 'trialDays' | 'priceVaries' | 'soldOut'> {
  const { price, interval, trialDays } = onlyRow(all.toSorted((a, b) => a.price - b.price));
  return {
    price,
    interval,
    trialDays,
    priceVaries: all.some((variant) => variant.price !== price),
    soldOut: all.every(({ stock }) => stock === 0),
  };
}

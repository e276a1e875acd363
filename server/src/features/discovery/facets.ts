import type { Facets, ProductFilters } from '@markethall/shared';
import { sql, type SQL } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../infra/db/database';
import { categoryIdOf, categoryTrail } from '../catalogue/categories';
import { categories, products } from '../catalogue/tables';
import { isOpen } from '../sellers/queries';
import { sellers } from '../sellers/tables';
import { hasStock } from './cards';
import { conditionsOf } from './filters';
import type { Search } from './interpret';
import { PRICE_STEPS, toPriceRanges } from './price-ranges';

const MAX_CATEGORIES = 50;
const MAX_SHOPS = 20;

type Counted = Omit<Facets, 'correctedTo' | 'prices'> & { steps: { min: number; count: number }[] };

/** Goes over the matching products once, and counts each facet from that. */
export async function countFacets(
  db: Queryable,
  filters: ProductFilters,
  search: Search | null,
): Promise<Facets> {
  const { base, category, shop, price } = conditionsOf(db, filters, search);
  const passes = (condition: SQL | undefined): SQL =>
    sql`coalesce(${condition ?? sql`true`}, false)`;
  const list = (rows: SQL): SQL => sql`(select coalesce(json_agg(one), '[]') from (${rows}) one)`;
  const stockFits = filters.inStock ? sql`has_stock` : sql`true`;
  const isChosenShop = sql`slug = ${filters.shop ?? ''}`;
  const steps = sql`${sql.param(PRICE_STEPS)}::bigint[]`;

  const { rows } = await db.execute<Counted & Record<string, unknown>>(sql`
    with hits as materialized (
      select category_id, seller_id, (${steps})[width_bucket(lowest_price, ${steps})] as step,
        ${passes(shop)} as shop_fits, ${passes(price)} as price_fits, ${hasStock} as has_stock
      from ${products} join ${sellers} on ${sellers.id} = seller_id
      where ${base} and ${category ?? sql`true`}
    ), chosen as (
      select cardinality(lineage) as depth, ${categoryTrail} as trail
      from ${categories} where id = ${categoryIdOf(filters.category)}
    )
    select
      (select count(*)::int from hits where shop_fits and price_fits and ${stockFits}) as total,
      (select count(*)::int from hits where shop_fits and price_fits and has_stock) as "inStock",
      coalesce((select trail from chosen), '[]') as trail,
      ${list(sql`
        select shown.slug, shown.name, sum(count)::int as count
        from (
          select category_id, count(*) from hits
          where shop_fits and price_fits and ${stockFits} group by 1
        ) counted
        join ${categories} own on own.id = category_id
        join ${categories} shown on shown.id = own.lineage[coalesce((select depth from chosen), 0) + 1]
        group by shown.id order by count desc, shown.key limit ${MAX_CATEGORIES}`)} as categories,
      ${list(sql`
        select id, slug, name, coalesce(count, 0)::int as count
        from ${sellers} left join (
          select seller_id, count(*) from hits where price_fits and ${stockFits} group by 1
        ) counted on seller_id = id
        where count > 0 or (${isChosenShop} and ${isOpen})
        order by ${isChosenShop} desc, count desc, name limit ${MAX_SHOPS}`)} as shops,
      ${list(sql`
        select step as min, count(*)::int as count from hits
        where shop_fits and ${stockFits} group by step`)} as steps`);

  const { steps: counts, ...counted } = onlyRow<Counted>(rows);
  return { ...counted, prices: toPriceRanges(counts), correctedTo: search?.correctedTo ?? null };
}

import { sql, type SQL } from 'drizzle-orm';
import { sellers } from '../sellers/tables';
import { categories, products, SEARCH_DOCUMENT } from './tables';

/** Whether every word begins a word of the product, or else of its shop's or category's name. */
export function matchesWords(text: string): SQL {
  const words = toPrefixQuery(text);
  const isNamed = sql`to_tsvector('english', name) @@ ${words}`;
  return sql`(${SEARCH_DOCUMENT} @@ ${words}
    or ${products.sellerId} = any(array(select id from ${sellers} where ${isNamed}))
    or ${products.categoryId} = any(array(select id from ${categories} where ${isNamed})))`;
}

/** A whole number, so that it survives the trip through a cursor. */
export function relevanceTo(text: string): SQL<number> {
  return sql`(ts_rank(${SEARCH_DOCUMENT}, ${toPrefixQuery(text)}) * 1e6)::bigint`;
}

function toPrefixQuery(text: string): SQL {
  // Only letters and digits get through, so nothing typed can be read as an operator.
  const words = text.match(/[\p{Letter}\p{Number}][\p{Letter}\p{Number}\p{Mark}]*/gu) ?? [];
  return sql`to_tsquery('english', ${words.map((word) => `${word}:*`).join(' & ')})`;
}

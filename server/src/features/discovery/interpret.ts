import { sum } from '@markethall/shared/money';
import { and, eq, sql, type SQL } from 'drizzle-orm';
import { groupBy } from '../../infra/collections';
import type { Queryable } from '../../infra/db/database';
import { isOnSale } from '../catalogue/queries';
import { nearForms } from '../catalogue/search-index';
import { canBeMisspelt } from '../catalogue/search-words';
import { products, searchWords } from '../catalogue/tables';
import { sellers } from '../sellers/tables';
import { hasWords } from './text-query';
import { formsOf, isOneSlipApart, wordsOfQuery } from './word-forms';

/** From this length on, a word is still told from its neighbours after two slips. */
const LONG_WORD = 6;
const PRODUCTS_TO_CONSULT = 100;

export interface Search {
  words: string[];
  correctedTo: string | null;
}

/** What to search for: the words as typed or, if nothing on sale has them, the nearest that do. */
export async function interpret(db: Queryable, text: string): Promise<Search> {
  const words = wordsOfQuery(text);
  const asTyped = { words, correctedTo: null };
  if (!words.some(canBeMisspelt) || (await sample(db, hasWords(words), 1)).length > 0)
    return asTyped;

  const neighbours = await findNeighbours(db, words.filter(canBeMisspelt));
  if (neighbours.size === 0) return asTyped;

  // Reading the corrections off products keeps them in context, and away from what is not on sale.
  const found = await sample(db, hasWords(words, neighbours), PRODUCTS_TO_CONSULT);
  const readings = found.map((own) => readAs(words, own, neighbours));
  const fewestSlips = Math.min(...readings.map(({ slips }) => slips));
  const nearest = readings.filter(({ slips }) => slips === fewestSlips);
  const [commonest] = [...groupBy(nearest, ({ text }) => text)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  return commonest ? { words: commonest[0].split(' '), correctedTo: commonest[0] } : asTyped;
}

/** The words of a few matching products. */
async function sample(db: Queryable, matches: SQL, limit: number): Promise<string[][]> {
  const hits = db
    .select({ search: products.search })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(isOnSale, matches));
  // Told of the limit, PostgreSQL would scan the table in the hope of an early hit.
  const { rows } = await db.execute<{ words: string[] }>(sql`
    with hits as materialized ${hits}
    select tsvector_to_array(search) as words from hits limit ${limit}`);
  return rows.map(({ words }) => words);
}

/** Each word's known neighbours, the nearest first. */
async function findNeighbours(db: Queryable, words: string[]): Promise<Map<string, string[]>> {
  const { rows } = await db.execute<{ typed: string; word: string }>(sql`
    select typed, word from unnest(${sql.param(words)}::text[]) typed
    join ${searchWords} on near && ${nearForms(sql`typed`)} order by word`);
  const near = rows
    .filter(({ typed, word }) => typed.length >= LONG_WORD || slipsBetween(typed, word) === 1)
    .sort((a, b) => slipsBetween(a.typed, a.word) - slipsBetween(b.typed, b.word));
  const groups = [...groupBy(near, ({ typed }) => typed)];
  return new Map(groups.map(([typed, own]) => [typed, own.map(({ word }) => word)]));
}

/** What the words would have to be to find a product that has `own`. */
function readAs(
  words: string[],
  own: string[],
  neighbours: Map<string, string[]>,
): { text: string; slips: number } {
  const meant = words.map((typed) => {
    const isFound =
      own.some((word) => word.startsWith(typed)) ||
      formsOf(typed).some((form) => own.includes(form));
    const word = isFound ? undefined : neighbours.get(typed)?.find((one) => own.includes(one));
    return word ? { word, slips: slipsBetween(typed, word) } : { word: typed, slips: 0 };
  });
  return {
    text: meant.map(({ word }) => word).join(' '),
    slips: sum(meant.map(({ slips }) => slips)),
  };
}

function slipsBetween(typed: string, word: string): number {
  return isOneSlipApart(typed, word) ? 1 : 2;
}

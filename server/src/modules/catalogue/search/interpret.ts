import type { ProductFilters } from '@markethall/shared';
import { and, eq, or, sql, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { sellers } from '../../people';
import { isOnSale } from '../products/queries';
import { products } from '../products/tables';
import { isUnspaced } from './search-words';
import { hasWords } from './text-query';
import { findNeighbours, likeliestCorrection } from './typos';
import { isAmong, respacings, wordsOfQuery } from './word-forms';

const SAMPLE_SIZE = 100;

export interface Search {
  words: string[];
  correctedTo: string | null;
}

/** Returns null if the filters have no search text. */
export async function searchOf(db: Queryable, { q }: ProductFilters): Promise<Search | null> {
  return q ? interpretQuery(db, q) : null;
}

/** Returns the words to search for: as typed, or corrected if they match nothing on sale. */
export async function interpretQuery(db: Queryable, text: string): Promise<Search> {
  const typed = wordsOfQuery(text);
  const isFound = typed.length === 0 || (await sample(db, hasWords(typed), 1)).length > 0;
  const words = isFound ? undefined : ((await respace(db, typed)) ?? (await respell(db, typed)));
  if (!words) return { words: typed, correctedTo: null };
  return { words, correctedTo: words.some(isUnspaced) ? null : words.join(' ') };
}

async function respace(db: Queryable, typed: string[]): Promise<string[] | undefined> {
  const candidates = respacings(typed);
  const matches = or(...candidates.map((words) => hasWords(words)));
  const found = matches ? await sample(db, matches, SAMPLE_SIZE) : [];
  // Only the last part may match as a prefix, or "carpet" would find a "carved petal".
  const fits = (words: string[], own: string[]): boolean =>
    words.every((word, at) =>
      at < words.length - 1 && !typed.includes(word) ? own.includes(word) : isAmong(word, own),
    );
  return candidates.find((words) => found.some((own) => fits(words, own)));
}

async function respell(db: Queryable, typed: string[]): Promise<string[] | undefined> {
  const neighbours = await findNeighbours(db, typed);
  if (neighbours.size === 0) return undefined;
  const found = await sample(db, hasWords(typed, neighbours), SAMPLE_SIZE);
  return likeliestCorrection(typed, neighbours, found);
}

/** Returns the indexed words of a few matching products. */
async function sample(db: Queryable, matches: SQL, limit: number): Promise<string[][]> {
  const hits = db
    .select({ search: products.search })
    .from(products)
    .innerJoin(sellers, eq(sellers.id, products.sellerId))
    .where(and(isOnSale, matches));
  // Hide the limit from the planner, which would otherwise choose a sequential scan.
  const { rows } = await db.execute<{ words: string[] }>(sql`
    with hits as materialized ${hits}
    select tsvector_to_array(search) as words from hits limit ${limit}`);
  return rows.map(({ words }) => words);
}

import { sum } from '@markethall/shared/money';
import { sql } from 'drizzle-orm';
import { groupBy } from '../../../infra/collections';
import type { Queryable } from '../../../infra/db/database';
import { nearForms } from './search-index';
import { canBeMisspelt } from './search-words';
import { searchWords } from './tables';
import { formsOf, isAmong } from './word-forms';

/** Words of at least this length may be corrected for two typos. Shorter ones allow only one. */
const LONG_WORD = 6;

/** Returns the indexed words similar to each word, or to its singular or plural, closest first. */
export async function findNeighbours(
  db: Queryable,
  words: string[],
): Promise<Map<string, string[]>> {
  const wanted = words
    .filter(canBeMisspelt)
    .flatMap((typed) =>
      (typed.length < LONG_WORD ? [typed] : formsOf(typed)).map((form) => ({ typed, form })),
    );
  const { rows } = await db.execute<{ typed: string; word: string }>(sql`
    select distinct typed, word from json_to_recordset(${JSON.stringify(wanted)}) given (typed text, form text)
    join ${searchWords} on near && ${nearForms(sql`form`)} order by word`);

  const near = rows
    .map((row) => ({ ...row, typos: typosBetween(row.typed, row.word) }))
    .filter(({ typed, typos }) => typed.length >= LONG_WORD || typos === 1)
    .sort((a, b) => a.typos - b.typos);
  const groups = [...groupBy(near, ({ typed }) => typed)];
  return new Map(groups.map(([typed, own]) => [typed, own.map(({ word }) => word)]));
}

/**
 * Picks a correction from the words of the matching products, so that it fits the rest of the query
 * and finds something on sale. The fewest typos win, then the most products.
 */
export function likeliestCorrection(
  typed: string[],
  neighbours: Map<string, string[]>,
  products: string[][],
): string[] | undefined {
  const readings = products.map((own) => {
    const meant = typed.map((word) => {
      const other = isAmong(word, own)
        ? undefined
        : neighbours.get(word)?.find((one) => own.includes(one));
      return { word: other ?? word, typos: other ? typosBetween(word, other) : 0 };
    });
    return { words: meant.map(({ word }) => word), typos: sum(meant.map(({ typos }) => typos)) };
  });
  const fewestTypos = Math.min(...readings.map(({ typos }) => typos));
  const nearest = readings.filter(({ typos }) => typos === fewestTypos);
  const groups = [...groupBy(nearest, ({ words }) => words.join()).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0]?.words;
}

function typosBetween(typed: string, word: string): number {
  return isOneTypoApart(typed, word) ? 1 : 2;
}

/** Whether one becomes the other by adding, dropping or changing a letter, or by swapping two. */
function isOneTypoApart(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start += 1;
  const agreeFrom = (skipA: number, skipB: number): boolean =>
    a.slice(start + skipA) === b.slice(start + skipB);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && agreeFrom(2, 2);
  return isSwap || agreeFrom(1, 0) || agreeFrom(0, 1) || agreeFrom(1, 1);
}

import { MAX_TITLE_LENGTH } from '@markethall/shared';
import { sql, type SQL } from 'drizzle-orm';
import { products } from '../products/tables';
import { formsOf } from './word-forms';

// Words hold only letters and digits, so nothing that was typed can be read as an operator.

/** Whether a product has each word: as the start of one of its own, or in another form. */
export function hasWords(words: string[], others?: Map<string, string[]>): SQL {
  if (words.length === 0) return sql`false`;
  const each = words.map((word) => {
    const whole = [...formsOf(word), ...(others?.get(word) ?? [])];
    return `('${word}':* | ${anyOf(whole)})`;
  });
  return sql`${products.search} @@ ${each.join(' & ')}::tsquery`;
}

export function hasAnyWord(words: string[]): SQL {
  return sql`${products.search} @@ ${anyOf(words)}::tsquery`;
}

/** Grows with each of these words that a product has, the more so in its title. */
export function overlapWith(words: string[]): SQL<number> {
  return sql`(ts_rank(${products.search}, ${anyOf(words)}::tsquery) * ${words.length})`;
}

/**
 * A whole word counts more than the start of one, and of two equals the shorter title wins.
 * It is a whole number, so that it survives the trip through a cursor.
 */
export function relevanceTo(words: string[]): SQL<number> {
  const starts = words.map((word) => `'${word}':*`).join(' | ');
  const score = sql`${overlapWith([...new Set(words.flatMap(formsOf))])}
    + ts_rank(${products.search}, ${starts}::tsquery) * ${words.length}`;
  return sql`(((${score}) * 1000)::bigint * ${MAX_TITLE_LENGTH} - length(${products.title}))`;
}

function anyOf(words: string[]): string {
  return words.map((word) => `'${word}'`).join(' | ');
}

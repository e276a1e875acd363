import { MAX_TITLE_LENGTH } from '@markethall/shared';
import { sql, type SQL } from 'drizzle-orm';
import { products } from '../products/tables';
import { formsOf } from './word-forms';

// Words contain only letters and digits, so user input cannot inject a tsquery operator.

/** Whether a product matches every word, as a prefix or in its singular or plural form. */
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

/** Scores how many of these words a product has. Words in the title count most. */
export function overlapWith(words: string[]): SQL<number> {
  return sql`(ts_rank(${products.search}, ${anyOf(words)}::tsquery) * ${words.length})`;
}

/**
 * Whole words outrank prefixes, and the shorter title breaks a tie. The score is an integer, so
 * that a cursor can hold it exactly.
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

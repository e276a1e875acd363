import { sql, type Column, type SQL } from 'drizzle-orm';

const MAX_WORDS = 8;

/**
 * A text search vector of these columns, without accents and split at punctuation, such as the "@"
 * in an email address. `hasWordsStarting` can use a GIN index on the same columns in the same
 * order.
 */
export function wordsOf(...columns: Column[]): SQL {
  const text = sql.join(
    columns.map((column) => sql`coalesce(${column}, '')`),
    sql` || ' ' || `,
  );
  const unaccented = sql`regexp_replace(normalize(${text}, NFD), '[\\u0300-\\u036f]', '', 'g')`;
  return sql`to_tsvector('simple', regexp_replace(${unaccented}, '[[:punct:]]', ' ', 'g'))`;
}

/** Whether each typed word starts a word in the columns: "jos gar" finds "José García". */
export function hasWordsStarting(typed: string, ...columns: Column[]): SQL {
  const words = typed
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .match(/[\p{Letter}\p{Number}][\p{Letter}\p{Number}\p{Mark}]*/gu);
  if (!words) return sql`false`;
  const query = words.slice(0, MAX_WORDS).map((word) => `${word}:*`);
  return sql`${wordsOf(...columns)} @@ to_tsquery('simple', ${query.join(' & ')})`;
}

import { ilike, sql, type Column, type SQL } from 'drizzle-orm';

/** Whether the column contains `text`, ignoring case. `%` and `_` are matched literally. */
export function contains(column: Column, text: string): SQL {
  return ilike(column, `%${text.replace(/[\\%_]/g, '\\$&')}%`);
}

/** Whether the column, cast to text, contains any of these strings. It cannot use an index. */
export function holdsAny(column: Column, texts: string[]): SQL {
  return sql`exists (select from unnest(${sql.param(texts)}::text[]) as wanted
    where strpos(${column}::text, wanted) > 0)`;
}

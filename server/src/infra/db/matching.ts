import { ilike, sql, type Column, type SQL } from 'drizzle-orm';

/** Whether the column holds `text` in any letter case. `%` and `_` mean themselves. */
export function contains(column: Column, text: string): SQL {
  return ilike(column, `%${text.replace(/[\\%_]/g, '\\$&')}%`);
}

/** Whether the column, read as text, holds any of these exactly. No index helps it. */
export function holdsAny(column: Column, texts: string[]): SQL {
  return sql`exists (select from unnest(${sql.param(texts)}::text[]) as wanted
    where strpos(${column}::text, wanted) > 0)`;
}

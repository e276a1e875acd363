import { ilike, type Column, type SQL } from 'drizzle-orm';

/** Whether the column holds `text` in any letter case. `%` and `_` mean themselves. */
export function contains(column: Column, text: string): SQL {
  return ilike(column, `%${text.replace(/[\\%_]/g, '\\$&')}%`);
}

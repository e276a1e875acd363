import { addDays, type Days } from '@markethall/shared/calendar';
import { and, gte, lt, sql, type Column, type SQL } from 'drizzle-orm';

export function dayOf(time: Column, timeZone: string): SQL {
  return sql`(${time} at time zone ${timeZone})::date`;
}

/**
 * Compares dates rather than timestamps, because some time zones skip or repeat midnight. The wider
 * UTC bounds let PostgreSQL use the index.
 */
export function isOnDays(
  time: Column,
  { from, to }: Partial<Days>,
  timeZone: string,
): SQL | undefined {
  const day = dayOf(time, timeZone);
  return and(
    from ? and(gte(time, new Date(addDays(from, -1))), sql`${day} >= ${from}`) : undefined,
    to ? and(lt(time, new Date(addDays(to, 2))), sql`${day} <= ${to}`) : undefined,
  );
}

import type { Recurrence } from '../catalogue/rows';
import { DAY } from '../clock';

/**
 * Returns the time `periods` billing periods after `anchor`. If the month is too short for the
 * anchor's day, its last day is used.
 */
export function periodsAfter(
  anchor: number,
  { interval, interval_count }: Recurrence,
  periods: number,
): number {
  const count = interval_count * periods;
  if (interval === 'day') return anchor + count * DAY;
  if (interval === 'week') return anchor + count * 7 * DAY;

  const start = new Date(anchor * 1000);
  const year = start.getUTCFullYear();
  const month = start.getUTCMonth() + (interval === 'year' ? count * 12 : count);
  const lastDay = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  return Date.UTC(year, month, Math.min(start.getUTCDate(), lastDay)) / 1000 + (anchor % DAY);
}

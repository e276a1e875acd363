// Days are dates such as 2030-01-31 with no time zone, so daylight saving cannot affect the
// arithmetic.

const DAY_MS = 86_400_000;

/** A date range. Both dates are inclusive. */
export interface Days {
  from: string;
  to: string;
}

export type Grouping = 'day' | 'week' | 'month';

export function addDays(day: string, count: number): string {
  return new Date(Date.parse(day) + count * DAY_MS).toISOString().slice(0, 10);
}

export function countDays({ from, to }: Days): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS + 1;
}

/** The month that contains `day`, or the month `shift` months later. */
export function monthAround(day: string, shift = 0): Days {
  const start = (months: number): string => {
    const date = new Date(`${day.slice(0, 7)}-01`);
    date.setUTCMonth(date.getUTCMonth() + months);
    return date.toISOString().slice(0, 10);
  };
  return { from: start(shift), to: addDays(start(shift + 1), -1) };
}

export function isWholeMonths({ from, to }: Days): boolean {
  return from === monthAround(from).from && to === monthAround(to).to;
}

/** The preceding period: the same number of months if `period` is whole months, or else of days. */
export function periodBefore(period: Days): Days {
  const from = isWholeMonths(period)
    ? monthAround(period.from, -countMonths(period)).from
    : addDays(period.from, -countDays(period));
  return { from, to: addDays(period.from, -1) };
}

/** Splits a period into days, weeks (from Monday) or months. The first and last may be partial. */
export function* partsOf({ from, to }: Days, grouping: Grouping): Generator<Days> {
  for (let start = from; start <= to;) {
    const end = lastDayOf(grouping, start);
    yield { from: start, to: end < to ? end : to };
    start = addDays(end, 1);
  }
}

/** The date in `timeZone` at `moment`. */
export function dayIn(timeZone: string, moment: Date): string {
  return timeIn(timeZone, moment).slice(0, 10);
}

/**
 * Formats as 2030-01-31T23:30:00+01:00. The offset disambiguates the hour repeated when clocks go
 * back.
 */
export function timeIn(timeZone: string, moment: Date): string {
  const offset = /[+-]\d\d:\d\d/.exec(offsetFormat(timeZone).format(moment))?.[0] ?? '+00:00';
  const aheadMs = -Date.parse(`1970-01-01T00:00:00${offset}`);
  return new Date(moment.getTime() + aheadMs).toISOString().slice(0, 19) + offset;
}

const offsetFormats = new Map<string, Intl.DateTimeFormat>();

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  const format =
    offsetFormats.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  offsetFormats.set(timeZone, format);
  return format;
}

function lastDayOf(grouping: Grouping, day: string): string {
  if (grouping === 'day') return day;
  if (grouping === 'month') return monthAround(day).to;
  return addDays(day, (7 - new Date(day).getUTCDay()) % 7);
}

function countMonths({ from, to }: Days): number {
  const place = (day: string): number => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7));
  return place(to) - place(from) + 1;
}

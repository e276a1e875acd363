import { addDays, type Days, monthAround } from '@markethall/shared/calendar';
import { readDay } from '@/lib/read-day';
import { oneOf } from '@/lib/urls';

const lastDays = (count: number) => (today: string) => ({
  from: addDays(today, 1 - count),
  to: today,
});

/** In display order. */
export const PRESETS = {
  today: lastDays(1),
  last7Days: lastDays(7),
  last30Days: lastDays(30),
  last90Days: lastDays(90),
  thisMonth: (today) => ({ from: monthAround(today).from, to: today }),
  lastMonth: (today) => monthAround(today, -1),
  last12Months: (today) => ({ from: monthAround(today, -11).from, to: today }),
  thisYear: (today) => ({ from: `${today.slice(0, 4)}-01-01`, to: today }),
  lastYear: (today) => {
    const year = Number(today.slice(0, 4)) - 1;
    return { from: `${year}-01-01`, to: `${year}-12-31` };
  },
} satisfies Record<string, (today: string) => Days>;

export type Preset = keyof typeof PRESETS;

/** The period's URL parameters: either a preset, which is relative to today, or two dates. */
export type PeriodInUrl = Partial<Record<'period' | 'from' | 'to', string>>;

export interface ChosenPeriod {
  preset: Preset | null;
  days: Days;
}

/** Falls back to the last 30 days if the URL has no valid period. */
export function readPeriod(inUrl: PeriodInUrl, today: string): ChosenPeriod {
  const [from, to] = [readDay(inUrl.from), readDay(inUrl.to)];
  if (from && to && from <= to) return { preset: null, days: { from, to } };
  const preset = oneOf(PRESETS, inUrl.period) ?? 'last30Days';
  return { preset, days: PRESETS[preset](today) };
}

import type { Format } from '@/lib/i18n/format';

// A month is written as the API takes it, such as 2030-01, and is cut in UTC.

export function monthOf(date: Date): string {
  return date.toISOString().slice(0, 7);
}

export function addMonths(month: string, months: number): string {
  const date = new Date(month);
  date.setUTCMonth(date.getUTCMonth() + months);
  return monthOf(date);
}

export function monthName(month: string, format: Format): string {
  return format.day(month, { month: 'long', year: 'numeric' });
}

/** `text` if it names a month up to `latest`, else `latest`. */
export function monthUpTo(latest: string, text: string | undefined): string {
  return text && /^2\d{3}-(0[1-9]|1[0-2])$/.test(text) && text < latest ? text : latest;
}

import type { Days } from '@markethall/shared/calendar';
import type { Format } from '@/lib/i18n/format';

/** Such as "Mar 1 – 7, 2030". */
export function dayRange({ from, to }: Days, { conventions }: Format): string {
  const days = new Intl.DateTimeFormat(conventions, { dateStyle: 'medium', timeZone: 'UTC' });
  return days.formatRange(new Date(from), new Date(to));
}

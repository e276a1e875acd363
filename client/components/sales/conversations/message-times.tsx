import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';

// Conversations render only in the browser, so these can use its time zone without a hydration
// mismatch.

export function isSameDay(one: string | Date, other: string | Date): boolean {
  return new Date(one).toDateString() === new Date(other).toDateString();
}

function isDaysAgo(value: string, days: number): boolean {
  const day = new Date();
  day.setDate(day.getDate() - days);
  return isSameDay(value, day);
}

function Time({ value, ...options }: { value: string } & Intl.DateTimeFormatOptions): ReactNode {
  const { conventions } = useFormat();
  return (
    <time dateTime={value} className="whitespace-nowrap">
      {new Date(value).toLocaleString(conventions, options)}
    </time>
  );
}

export function Clock({ value }: { value: string }): ReactNode {
  return <Time value={value} timeStyle="short" />;
}

export function Day({ value }: { value: string }): ReactNode {
  const t = useTranslations('conversations.days');
  if (isDaysAgo(value, 0)) return t('today');
  return isDaysAgo(value, 1) ? t('yesterday') : <Time value={value} dateStyle="long" />;
}

export function ShortTime({ value }: { value: string }): ReactNode {
  if (isDaysAgo(value, 0)) return <Clock value={value} />;
  return <Time value={value} month="short" day="numeric" />;
}

'use client';

import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';
import { useHydrated } from '@/lib/use-hydrated';

/** The server does not know the user's time zone, so it renders UTC and the browser corrects it. */
export function LocalTime({ value, withTime }: { value: string; withTime?: boolean }): ReactNode {
  const format = useFormat();
  const hydrated = useHydrated();
  const text = new Date(value).toLocaleString(format.conventions, {
    dateStyle: 'medium',
    timeStyle: withTime && hydrated ? 'short' : undefined,
    timeZone: hydrated ? undefined : 'UTC',
  });
  // The browser may format a date slightly differently from the server.
  return (
    <time dateTime={value} suppressHydrationWarning>
      {text}
    </time>
  );
}

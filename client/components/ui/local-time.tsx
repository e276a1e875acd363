'use client';

import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';
import { useHydrated } from '@/lib/use-hydrated';

/** The server does not know the reader's time zone, so it writes UTC and the browser corrects it. */
export function LocalTime({ value, withTime }: { value: string; withTime?: boolean }): ReactNode {
  const format = useFormat();
  const hydrated = useHydrated();
  const text = new Date(value).toLocaleString(format.conventions, {
    dateStyle: 'medium',
    timeStyle: withTime && hydrated ? 'short' : undefined,
    timeZone: hydrated ? undefined : 'UTC',
  });
  // A browser may spell a locale's dates a little differently from the server.
  return (
    <time dateTime={value} suppressHydrationWarning>
      {text}
    </time>
  );
}

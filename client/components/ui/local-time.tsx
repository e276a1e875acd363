'use client';

import type { ReactNode } from 'react';
import { useHydrated } from '@/lib/use-hydrated';

/** The server does not know the reader's time zone, so it writes UTC and the browser corrects it. */
export function LocalTime({ value, withTime }: { value: string; withTime?: boolean }): ReactNode {
  const hydrated = useHydrated();
  const text = new Date(value).toLocaleString('en-US', {
    dateStyle: 'medium',
    timeStyle: withTime && hydrated ? 'short' : undefined,
    timeZone: hydrated ? undefined : 'UTC',
  });
  return <time dateTime={value}>{text}</time>;
}

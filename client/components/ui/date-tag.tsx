import type { ReactNode } from 'react';
import { LocalTime } from './local-time';

/** The values for `t.rich` that fill a message's `<date></date>`. */
export function dateTag(value: string, { withTime = false } = {}): { date: () => ReactNode } {
  return { date: () => <LocalTime value={value} withTime={withTime} /> };
}

import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { type BadgeProps, TONES } from './tone';

export function Badge({ label, tone }: BadgeProps): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex shrink-0 items-center rounded-md px-2 py-0.5 text-xs font-medium tracking-normal whitespace-nowrap',
        TONES[tone],
      )}
    >
      {label}
    </span>
  );
}

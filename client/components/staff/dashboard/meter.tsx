import { clsx } from 'clsx';
import type { ReactNode } from 'react';

interface MeterProps {
  label: string;
  /** From 0 to 1, or null while the whole is not known. */
  share: number | null;
}

/** How far a piece of work has come. */
export function Meter({ label, share }: MeterProps): ReactNode {
  const percent = share === null ? undefined : Math.min(100, Math.round(share * 100));
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="h-2 overflow-hidden rounded-full bg-line"
    >
      <div
        // A new bar, or the first figure would be reached by shrinking from the full width.
        key={String(share === null)}
        className={clsx(
          'h-full rounded-full transition-[width] duration-500',
          share === null ? 'animate-pulse bg-accent/40' : 'bg-accent',
        )}
        style={{ width: `${percent ?? 100}%` }}
      />
    </div>
  );
}

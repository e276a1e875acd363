import { clsx } from 'clsx';
import type { ReactNode } from 'react';

interface ProgressMeterProps {
  label: string;
  /** From 0 to 1, or null while the total is unknown. */
  share: number | null;
}

/** A progress bar. */
export function ProgressMeter({ label, share }: ProgressMeterProps): ReactNode {
  const percent = share === null ? undefined : Math.min(100, Math.round(share * 100));
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="h-2 overflow-hidden rounded-full bg-line"
    >
      <div
        // Remount when progress becomes known, or the bar would animate down from full width.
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

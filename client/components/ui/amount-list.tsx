import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';

export interface AmountLine {
  label: string;
  amount: number;
  /** It adds up the lines above it. */
  total?: boolean;
  /** It is taken off, and shown with a minus. */
  deducted?: boolean;
  /** It tells of the total above it, and is not added. */
  aside?: boolean;
}

/** A sum as on a receipt. Lines that do not apply are given as `false`. */
export function AmountList({
  lines,
  currency,
}: {
  lines: (AmountLine | false)[];
  currency: string;
}): ReactNode {
  const format = useFormat();
  return (
    <dl className="space-y-2.5 text-sm">
      {lines
        .filter((line) => line !== false)
        .map(({ label, amount, total, deducted, aside }) => (
          <div
            key={label}
            className={clsx(
              'flex justify-between gap-4',
              total && 'text-base font-semibold not-first:border-t not-first:pt-3',
              aside && '-mt-1 text-[13px] text-muted',
            )}
          >
            <dt className={clsx(!total && 'text-muted')}>{label}</dt>
            <dd className="whitespace-nowrap tabular-nums">
              {format.money(deducted ? -amount : amount, currency)}
            </dd>
          </div>
        ))}
    </dl>
  );
}

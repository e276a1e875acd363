import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';

export interface AmountLine {
  label: string;
  amount: number;
  /** Styles the line as the total of those above it. */
  total?: boolean;
  /** Shows the amount with a minus sign. */
  deducted?: boolean;
  /** A note on the total above it, such as included tax. It is not part of the sum. */
  aside?: boolean;
}

/** A receipt-style list of amounts. Pass `false` for lines that do not apply. */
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

'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { Card } from '@/components/ui/card';
import { Skeleton } from '@/components/ui/states';
import type { Loaded } from '@/lib/api/use-api';

export interface Stat {
  label: string;
  value: string;
  note: string;
  /** The change from the previous period, shown before the note. */
  change?: ReactNode;
}

const GRID = 'grid grid-cols-2 gap-3 sm:gap-4 max-md:*:odd:last:col-span-2';
const ROW = `${GRID} md:auto-cols-fr md:grid-flow-col md:grid-cols-none`;
const TWO_ROWS = `${GRID} md:grid-cols-3`;
const TWO_LONG_ROWS = `${GRID} md:grid-cols-4`;

/**
 * Shrinks all the values equally until the longest fits, because a wrapped number is easy to
 * misread.
 */
function fittingSize(stats: Stat[]): string {
  const longest = Math.max(...stats.map(({ value }) => value.length));
  return `min(1.5rem, 17cqi, ${Math.floor(165 / longest)}cqi)`;
}

/** A row of four to eight headline figures. Pass `false` for those that do not apply. */
export function StatRow<Data>({
  of,
  stats,
}: {
  of: Loaded<Data>;
  stats: (data: Data) => (Stat | false)[];
}): ReactNode {
  const t = useTranslations('ui');
  const loading = (
    <div role="status" aria-label={t('loading')} className={ROW}>
      {[0, 1, 2, 3].map((index) => (
        <Skeleton key={index} className="h-29 rounded-2xl!" />
      ))}
    </div>
  );

  return (
    <Async of={of} loading={loading}>
      {(data) => <StatCards stats={stats(data).filter((stat) => stat !== false)} />}
    </Async>
  );
}

export function StatCards({ stats }: { stats: Stat[] }): ReactNode {
  const fontSize = fittingSize(stats);
  return (
    <div className={stats.length > 6 ? TWO_LONG_ROWS : stats.length > 5 ? TWO_ROWS : ROW}>
      {stats.map(({ label, value, note, change }) => (
        <Card key={label} role="group" aria-label={label} className="@container p-4 xl:p-5">
          <p className="text-[13px] font-medium text-muted">{label}</p>
          <p
            className="mt-1 leading-8 font-semibold tracking-tight whitespace-nowrap"
            style={{ fontSize }}
          >
            {value}
          </p>
          <p className="mt-1 flex flex-wrap gap-x-2 text-xs text-muted">
            {change}
            <span>{note}</span>
          </p>
        </Card>
      ))}
    </div>
  );
}

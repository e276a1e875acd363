'use client';

import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { Card } from '@/components/ui/card';
import { Skeleton } from '@/components/ui/states';
import type { Loaded } from '@/lib/api/use-api';

export interface Stat {
  label: string;
  value: string;
  note: string;
}

const ROW = 'grid grid-cols-2 gap-3 sm:gap-4 md:grid-cols-4';

/** Four headline figures. */
export function StatRow<Data>({
  of,
  stats,
}: {
  of: Loaded<Data>;
  stats: (data: Data) => Stat[];
}): ReactNode {
  const loading = (
    <div role="status" aria-label="Loading" className={ROW}>
      {[0, 1, 2, 3].map((index) => (
        <Skeleton key={index} className="h-29 rounded-2xl!" />
      ))}
    </div>
  );

  return (
    <Async of={of} loading={loading}>
      {(data) => (
        <div className={ROW}>
          {stats(data).map(({ label, value, note }) => (
            <Card key={label} role="group" aria-label={label} className="p-4 xl:p-5">
              <p className="text-[13px] font-medium text-muted">{label}</p>
              <p className="mt-1 text-xl font-semibold tracking-tight xl:text-2xl">{value}</p>
              <p className="mt-1 text-xs text-muted">{note}</p>
            </Card>
          ))}
        </div>
      )}
    </Async>
  );
}

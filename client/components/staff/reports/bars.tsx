'use client';

import { currencyRules } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '@/lib/i18n/format';

export interface BarsProps {
  label: string;
  /** Null where the values are counts. */
  currency: string | null;
  /** `tick` is the axis label. `name` and `text` appear in the tooltip. */
  bars: { tick: string; name: string; value: number; text: string }[];
}

const AXIS = {
  axisLine: false,
  tickLine: false,
  tick: { fill: 'var(--color-muted)', fontSize: 12 },
};

/** Imports recharts, which is large, so load this with `next/dynamic`. */
export function Bars({ label, currency, bars }: BarsProps): ReactNode {
  const format = useFormat();
  const unit = currency ? 10 ** currencyRules(currency).decimals : 1;
  const short = new Intl.NumberFormat(format.conventions, {
    ...(currency && { style: 'currency', currency }),
    notation: 'compact',
    minimumFractionDigits: 0,
    maximumFractionDigits: 2,
  });
  const barOf = (name: unknown) => bars.find((bar) => bar.name === name);

  return (
    <BarChart
      responsive
      data={bars}
      aria-label={label}
      className="size-full"
      barCategoryGap="18%"
      margin={{ top: 8, right: 4 }}
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        {...AXIS}
        dataKey="name"
        tickFormatter={(name: string) => barOf(name)?.tick ?? ''}
        minTickGap={40}
        tickMargin={8}
      />
      <YAxis
        {...AXIS}
        width="auto"
        allowDecimals={false}
        tickFormatter={(amount: number) => short.format(amount / unit).replace('-', '−')}
      />
      <Tooltip
        cursor={{ fill: 'var(--color-sunken)' }}
        isAnimationActive={false}
        content={({ label: name, payload }) =>
          payload[0] && (
            <div
              role="status"
              className="rounded-lg border bg-surface px-3 py-2 text-sm whitespace-nowrap shadow-float"
            >
              <p className="text-xs text-muted">{name}</p>
              <p className="font-semibold">{barOf(name)?.text}</p>
            </div>
          )
        }
      />
      {bars.some(({ value }) => value < 0) && (
        <ReferenceLine y={0} stroke="var(--color-line-strong)" />
      )}
      <Bar
        dataKey="value"
        fill="var(--color-accent)"
        radius={[4, 4, 0, 0]}
        maxBarSize={44}
        isAnimationActive={false}
      />
    </BarChart>
  );
}

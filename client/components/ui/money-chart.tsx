'use client';

import { currencyRules } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '@/lib/i18n/format';

export interface MoneyChartProps {
  /** What the amounts are. */
  label: string;
  currency: string;
  /** `date` is a day in UTC. */
  points: { date: string; amount: number }[];
}

const AXIS = {
  axisLine: false,
  tickLine: false,
  tick: { fill: 'var(--color-muted)', fontSize: 12 },
};

/** Brings recharts with it, so load it with `next/dynamic`. */
export function MoneyChart({ label, currency, points }: MoneyChartProps): ReactNode {
  const t = useTranslations('ui.chart');
  const format = useFormat();
  const unit = 10 ** currencyRules(currency).decimals;
  const short = new Intl.NumberFormat(format.conventions, {
    style: 'currency',
    currency,
    notation: 'compact',
    minimumFractionDigits: 0,
    maximumFractionDigits: 2,
  });

  return (
    <BarChart
      responsive
      data={points}
      aria-label={t('label', { label })}
      className="size-full"
      barCategoryGap="18%"
      margin={{ top: 8, right: 4 }}
    >
      <CartesianGrid vertical={false} stroke="var(--color-line)" />
      <XAxis
        {...AXIS}
        dataKey="date"
        tickFormatter={(date: string) => format.day(date)}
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
        content={({ label: date, payload }) =>
          payload[0] && (
            <div
              role="status"
              className="rounded-lg border bg-surface px-3 py-2 text-sm whitespace-nowrap shadow-float"
            >
              <p className="text-xs text-muted">{format.day(String(date))}</p>
              <p className="font-semibold">{format.money(Number(payload[0].value), currency)}</p>
            </div>
          )
        }
      />
      {points.some(({ amount }) => amount < 0) && (
        <ReferenceLine y={0} stroke="var(--color-line-strong)" />
      )}
      <Bar
        dataKey="amount"
        fill="var(--color-accent)"
        radius={[4, 4, 0, 0]}
        maxBarSize={44}
        isAnimationActive={false}
      />
    </BarChart>
  );
}

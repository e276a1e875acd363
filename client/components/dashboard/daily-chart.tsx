'use client';

import type { DailyFigures } from '@markethall/shared';
import { ChartColumn } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { Panel } from '@/components/ui/card';
import { SEGMENT, SEGMENTS } from '@/components/ui/segmented';
import { EmptyState, Skeleton } from '@/components/ui/states';
import type { Loaded } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';

const MoneyChart = dynamic(async () => (await import('@/components/ui/money-chart')).MoneyChart, {
  ssr: false,
  loading: () => <Skeleton className="size-full" />,
});

const PERIODS = [7, 30, 90];
export const DEFAULT_DAYS = 30;

interface DailyChartProps {
  title: string;
  figure: 'net' | 'commission';
  daily: Loaded<DailyFigures>;
  days: number;
  onDaysChange: (days: number) => void;
}

export function DailyChart({
  title,
  figure,
  daily,
  days,
  onDaysChange,
}: DailyChartProps): ReactNode {
  const t = useTranslations('dashboard.chart');
  const format = useFormat();
  const { data } = daily;
  const summary =
    data &&
    t('summary', {
      amount: format.money(data.total[figure], data.currency),
      sales: data.total.sales,
      days: data.days.length,
    });

  const periods = (
    <div role="group" aria-label={t('period')} className={`${SEGMENTS} max-sm:w-full`}>
      {PERIODS.map((period) => (
        <button
          key={period}
          type="button"
          aria-pressed={period === days}
          className={SEGMENT}
          onClick={() => onDaysChange(period)}
        >
          {t('days', { days: period })}
        </button>
      ))}
    </div>
  );

  return (
    <Panel title={title} description={summary ?? t('dayByDay')} action={periods}>
      <Async of={daily} loading={<Skeleton className="h-60" />}>
        {({ currency, days: figures }) =>
          figures.every((day) => day[figure] === 0) ? (
            <EmptyState icon={ChartColumn} tone="neutral" title={t('empty')} />
          ) : (
            <div className="h-60">
              <MoneyChart
                label={title}
                currency={currency}
                points={figures.map((day) => ({ date: day.date, amount: day[figure] }))}
              />
            </div>
          )
        }
      </Async>
    </Panel>
  );
}

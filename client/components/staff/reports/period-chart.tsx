'use client';

import type { Insights } from '@markethall/shared';
import { ChartColumn } from 'lucide-react';
import { useTranslations } from 'next-intl';
import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { SEGMENT, SEGMENTS } from '@/components/ui/segmented';
import { EmptyState, Skeleton } from '@/components/ui/states';
import type { Loaded } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';
import { useUrlFilters } from '@/lib/use-url-filters';
import { dayRange } from './day-range';
import { type Figure, FIGURES, useFigureLabels } from './figures';

const Bars = dynamic(async () => (await import('./bars')).Bars, {
  ssr: false,
  loading: () => <Skeleton className="size-full" />,
});

interface PeriodChartProps {
  report: Loaded<Insights>;
  /** The figures that the user can chart. */
  figures: readonly [Figure, ...Figure[]];
}

export function PeriodChart({ report, figures }: PeriodChartProps): ReactNode {
  const t = useTranslations('reports.chart');
  const { label } = useFigureLabels();
  const filters = useUrlFilters();
  const figure = figures.find((each) => each === filters.get('chart')) ?? figures[0];
  const { data, error } = report;
  // No error state here, because the headline figures above already show the error.
  if (!data) return !error && <Skeleton className="h-87 rounded-2xl!" />;

  const title = t('title', { figure: label(figure), groupBy: data.groupBy });
  const choices = (
    <div
      role="group"
      aria-label={t('choice')}
      className={`${SEGMENTS} flex-wrap max-sm:grid max-sm:w-full max-sm:grid-cols-2`}
    >
      {figures.map((each) => (
        <button
          key={each}
          type="button"
          aria-pressed={each === figure}
          className={SEGMENT}
          onClick={() => filters.set('chart', each)}
        >
          {label(each)}
        </button>
      ))}
    </div>
  );
  return (
    <Panel title={title} action={choices}>
      <div className="h-64">
        <Series report={data} figure={figure} title={title} />
      </div>
    </Panel>
  );
}

function Series({
  report,
  figure,
  title,
}: {
  report: Insights;
  figure: Figure;
  title: string;
}): ReactNode {
  const t = useTranslations('reports.chart');
  const format = useFormat();
  const { value } = useFigureLabels();
  const { series, groupBy, currency } = report;
  if (series.every((bucket) => !bucket[figure]))
    return <EmptyState icon={ChartColumn} tone="neutral" title={t('empty')} />;

  const bars = series.map((bucket) => ({
    tick: format.day(
      bucket.from,
      groupBy === 'month' ? { month: 'short', year: 'numeric' } : undefined,
    ),
    name: dayRange(bucket, format),
    value: bucket[figure] ?? 0,
    text: value(figure, bucket[figure]),
  }));
  return (
    <Bars label={title} currency={FIGURES[figure].unit === 'money' ? currency : null} bars={bars} />
  );
}

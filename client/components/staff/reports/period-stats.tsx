import type { Insights } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Stat, StatRow } from '@/components/staff/dashboard/stat-row';
import type { Loaded } from '@/lib/api/use-api';
import { Change } from './change';
import { type Figure, useFigureLabels } from './figures';

interface PeriodStatsProps {
  report: Loaded<Insights>;
  figures: readonly Figure[];
}

export function PeriodStats({ report, figures }: PeriodStatsProps): ReactNode {
  const t = useTranslations('reports.change');
  const { label, value } = useFigureLabels();

  function stats({ total, previous }: Insights): Stat[] {
    return figures.map((figure) => ({
      label: label(figure),
      value: value(figure, total[figure]),
      change: <Change figure={figure} now={total[figure]} before={previous[figure]} />,
      note:
        previous[figure] === null
          ? t('noSalesBefore')
          : t('before', { value: value(figure, previous[figure]) }),
    }));
  }
  return <StatRow of={report} stats={stats} />;
}

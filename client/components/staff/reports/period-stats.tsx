import type { Insights } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Stat, StatRow } from '@/components/staff/dashboard/stat-row';
import type { Loaded } from '@/lib/api/use-api';
import { Change } from './change';
import { type Figure, useFigureWords } from './figures';

interface PeriodStatsProps {
  insights: Loaded<Insights>;
  figures: readonly Figure[];
}

export function PeriodStats({ insights, figures }: PeriodStatsProps): ReactNode {
  const t = useTranslations('insight.change');
  const { label, value } = useFigureWords();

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
  return <StatRow of={insights} stats={stats} />;
}

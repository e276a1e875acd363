import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DashboardSection } from '@/components/dashboard/dashboard-section';
import { BestProducts } from './best-products';
import { Breakdown } from './breakdown';
import { PeriodChart } from './period-chart';
import { PeriodPicker } from './period-picker';
import { PeriodStats } from './period-stats';
import { TopSellers } from './top-sellers';
import { useInsights } from './use-insights';
import { usePeriod } from './use-period';

const HEADLINES = [
  'volume',
  'commission',
  'stripeFees',
  'net',
  'refundRate',
  'disputeRate',
] as const;
const CHARTED = ['volume', 'sales', 'commission', 'stripeFees', 'net', 'refunds'] as const;

export function MarketplaceInsights(): ReactNode {
  const t = useTranslations('insight.marketplace');
  const period = usePeriod();
  const insights = useInsights(period.days);
  return (
    <>
      <DashboardSection title={t('figures')}>
        <PeriodPicker {...period} />
        <PeriodStats insights={insights} figures={HEADLINES} />
      </DashboardSection>
      <PeriodChart insights={insights} figures={CHARTED} />
      <div className="grid grid-cols-1 gap-6 xl:grid-cols-2">
        {insights.data && <Breakdown {...insights.data} />}
        <BestProducts days={period.days} limit={5} />
      </div>
      <TopSellers days={period.days} />
    </>
  );
}

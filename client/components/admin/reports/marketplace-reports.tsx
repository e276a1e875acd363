import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DashboardSection } from '@/components/staff/dashboard/dashboard-section';
import { BestProducts } from '@/components/staff/reports/best-products';
import { Breakdown } from '@/components/staff/reports/breakdown';
import { PeriodChart } from '@/components/staff/reports/period-chart';
import { PeriodPicker } from '@/components/staff/reports/period-picker';
import { PeriodStats } from '@/components/staff/reports/period-stats';
import { usePeriod } from '@/components/staff/reports/use-period';
import { useReport } from '@/components/staff/reports/use-report';
import { TopSellers } from './top-sellers';

const HEADLINES = [
  'volume',
  'commission',
  'stripeFees',
  'net',
  'refundRate',
  'disputeRate',
] as const;
const CHARTED = ['volume', 'sales', 'commission', 'stripeFees', 'net', 'refunds'] as const;

export function MarketplaceReports(): ReactNode {
  const t = useTranslations('reports.marketplace');
  const period = usePeriod();
  const report = useReport(period.days);
  return (
    <>
      <DashboardSection title={t('figures')}>
        <PeriodPicker {...period} />
        <PeriodStats report={report} figures={HEADLINES} />
      </DashboardSection>
      <PeriodChart report={report} figures={CHARTED} />
      <div className="grid grid-cols-1 gap-6 xl:grid-cols-2">
        {report.data && <Breakdown {...report.data} />}
        <BestProducts days={period.days} limit={5} />
      </div>
      <TopSellers days={period.days} />
    </>
  );
}

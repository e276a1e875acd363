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

/** Shown only if the marketplace earned them in this period or the one before. */
const OTHER_INCOME = ['buyerFees', 'planFees'] as const;

export function MarketplaceReports(): ReactNode {
  const t = useTranslations('reports.marketplace');
  const period = usePeriod();
  const report = useReport(period.days);
  const other = OTHER_INCOME.filter(
    (figure) => report.data?.total[figure] || report.data?.previous[figure],
  );
  const revenue = ['commission', ...other, 'stripeFees', 'net'] as const;
  return (
    <>
      <DashboardSection title={t('figures')}>
        <PeriodPicker {...period} />
        <PeriodStats
          report={report}
          figures={['volume', ...revenue, 'refundRate', 'disputeRate']}
        />
      </DashboardSection>
      <PeriodChart report={report} figures={['volume', 'sales', ...revenue, 'refunds']} />
      <div className="grid grid-cols-1 gap-6 xl:grid-cols-2">
        {report.data && <Breakdown {...report.data} />}
        <BestProducts days={period.days} limit={5} />
      </div>
      <TopSellers days={period.days} />
    </>
  );
}

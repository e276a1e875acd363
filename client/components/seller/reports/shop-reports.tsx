'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BestProducts } from '@/components/staff/reports/best-products';
import { Breakdown } from '@/components/staff/reports/breakdown';
import { SHOP_FIGURES } from '@/components/staff/reports/figures';
import { PeriodChart } from '@/components/staff/reports/period-chart';
import { PeriodPicker } from '@/components/staff/reports/period-picker';
import { PeriodStats } from '@/components/staff/reports/period-stats';
import { usePeriod } from '@/components/staff/reports/use-period';
import { useReport } from '@/components/staff/reports/use-report';
import { PageHeader } from '@/components/ui/page-header';

export function ShopReports(): ReactNode {
  const t = useTranslations('reports.shop');
  const period = usePeriod();
  const report = useReport(period.days);
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <PeriodPicker {...period} />
      <PeriodStats report={report} figures={SHOP_FIGURES} />
      <PeriodChart report={report} figures={SHOP_FIGURES} />
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
        <BestProducts days={period.days} limit={10} />
        {report.data && <Breakdown {...report.data} />}
      </div>
    </>
  );
}

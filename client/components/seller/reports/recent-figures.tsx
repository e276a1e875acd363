import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DashboardSection } from '@/components/staff/dashboard/dashboard-section';
import { SHOP_FIGURES } from '@/components/staff/reports/figures';
import { PeriodStats } from '@/components/staff/reports/period-stats';
import { PRESETS } from '@/components/staff/reports/periods';
import { useReport } from '@/components/staff/reports/use-report';
import { useReportingTimeZone } from '@/components/staff/reports/use-reporting-time-zone';
import { ButtonLink } from '@/components/ui/button';

export function RecentFigures(): ReactNode {
  const t = useTranslations('reports');
  const report = useReport(PRESETS.last30Days(useReportingTimeZone().today));
  const more = (
    <ButtonLink href="/seller/insights" variant="secondary" size="sm">
      {t('shop.seeReports')}
    </ButtonLink>
  );
  return (
    <DashboardSection title={t('period.presets.last30Days')} action={more}>
      <PeriodStats report={report} figures={SHOP_FIGURES} />
    </DashboardSection>
  );
}

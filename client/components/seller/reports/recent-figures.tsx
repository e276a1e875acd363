import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DashboardSection } from '@/components/staff/dashboard/dashboard-section';
import { SHOP_FIGURES } from '@/components/staff/reports/figures';
import { PeriodStats } from '@/components/staff/reports/period-stats';
import { PRESETS } from '@/components/staff/reports/periods';
import { useDayCut } from '@/components/staff/reports/use-day-cut';
import { useInsights } from '@/components/staff/reports/use-insights';
import { ButtonLink } from '@/components/ui/button';

export function RecentFigures(): ReactNode {
  const t = useTranslations('insight');
  const insights = useInsights(PRESETS.last30Days(useDayCut().today));
  const more = (
    <ButtonLink href="/seller/insights" variant="secondary" size="sm">
      {t('shop.seeInsights')}
    </ButtonLink>
  );
  return (
    <DashboardSection title={t('period.presets.last30Days')} action={more}>
      <PeriodStats insights={insights} figures={SHOP_FIGURES} />
    </DashboardSection>
  );
}

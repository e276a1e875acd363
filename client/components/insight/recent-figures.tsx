import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DashboardSection } from '@/components/dashboard/dashboard-section';
import { ButtonLink } from '@/components/ui/button';
import { SHOP_FIGURES } from './figures';
import { PeriodStats } from './period-stats';
import { PRESETS } from './periods';
import { useDayCut } from './use-day-cut';
import { useInsights } from './use-insights';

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

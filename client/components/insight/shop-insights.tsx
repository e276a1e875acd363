'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/ui/page-header';
import { BestProducts } from './best-products';
import { Breakdown } from './breakdown';
import { SHOP_FIGURES } from './figures';
import { PeriodChart } from './period-chart';
import { PeriodPicker } from './period-picker';
import { PeriodStats } from './period-stats';
import { useInsights } from './use-insights';
import { usePeriod } from './use-period';

export function ShopInsights(): ReactNode {
  const t = useTranslations('insight.shop');
  const period = usePeriod();
  const insights = useInsights(period.days);
  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <PeriodPicker {...period} />
      <PeriodStats insights={insights} figures={SHOP_FIGURES} />
      <PeriodChart insights={insights} figures={SHOP_FIGURES} />
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
        <BestProducts days={period.days} limit={10} />
        {insights.data && <Breakdown {...insights.data} />}
      </div>
    </>
  );
}

'use client';

import type { Revenue } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { DailyChart, DEFAULT_DAYS } from '@/components/dashboard/daily-chart';
import { useGivenBack } from '@/components/dashboard/given-back';
import { type Stat, StatRow } from '@/components/dashboard/stat-row';
import { WaitingConversations } from '@/components/conversations/waiting-conversations';
import { WAITING_ROW } from '@/components/dashboard/waiting-card';
import { WaitingModeration } from '@/components/moderation/waiting-moderation';
import { RecoveredCarts } from '@/components/reminders/recovered-carts';
import { RECENT_SALES, RecentSales } from '@/components/orders/recent-sales';
import { useSite } from '@/components/site/site-context';
import { PageHeader } from '@/components/ui/page-header';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';
import { NeedsAttention } from './needs-attention';
import { SystemStatusPanel } from './system-status';

export function AdminOverview(): ReactNode {
  const t = useTranslations('admin.revenue');
  const format = useFormat();
  const givenBack = useGivenBack();
  const { connectMode, commissionPercent } = useSite().marketplace;
  const [days, setDays] = useState(DEFAULT_DAYS);
  const revenue = useApi('GET /admin/revenue', {});
  const daily = useApi('GET /admin/revenue/daily', { query: { days } });
  const orders = useApi('GET /admin/orders', { query: { ...RECENT_SALES, status: 'paid' } });

  function stats(figures: Revenue): (Stat | false)[] {
    const { net, commission, promotions, stripeFees, volume, sales, currency } = figures;
    const money = (amount: number): string => format.money(amount, currency);
    const returned = givenBack(figures);
    return [
      { label: t('buyersPaid'), value: money(volume), note: t('sales', { count: sales }) },
      returned,
      {
        label: t('commission'),
        value: money(commission),
        note: returned
          ? t('afterRefunds')
          : t('defaultRate', { rate: format.percent(commissionPercent) }),
      },
      promotions !== 0 && {
        label: t('promotions'),
        value: money(promotions),
        note: t('fundedCoupons'),
      },
      {
        label: t('stripeFees'),
        value: money(stripeFees),
        note: connectMode === 'platform' ? t('paidByMarketplace') : t('paidBySellers'),
      },
      {
        label: t('net'),
        value: money(net),
        note: promotions === 0 ? t('afterFees') : t('afterPromotions'),
      },
    ];
  }

  return (
    <>
      <PageHeader title={t('title')} description={t('description')} />
      <NeedsAttention />
      <div className={WAITING_ROW}>
        <WaitingModeration />
        <WaitingConversations />
      </div>
      <StatRow of={revenue} stats={stats} />
      <DailyChart
        title={t('byDay')}
        figure="commission"
        daily={daily}
        days={days}
        onDaysChange={setDays}
      />
      <RecoveredCarts />
      <RecentSales area="admin" orders={orders} />
      <SystemStatusPanel />
    </>
  );
}

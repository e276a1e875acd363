'use client';

import type { Revenue } from '@markethall/shared';
import { type ReactNode, useState } from 'react';
import { DailyChart, DEFAULT_DAYS } from '@/components/dashboard/daily-chart';
import { givenBack } from '@/components/dashboard/given-back';
import { type Stat, StatRow } from '@/components/dashboard/stat-row';
import { RECENT_SALES, RecentSales } from '@/components/orders/recent-sales';
import { useSite } from '@/components/site/site-context';
import { PageHeader } from '@/components/ui/page-header';
import { useApi } from '@/lib/api/use-api';
import { moneyText } from '@/lib/money-text';
import { count } from '@/lib/words';
import { NeedsAttention } from './needs-attention';
import { SystemStatusPanel } from './system-status';

export function AdminOverview(): ReactNode {
  const { connectMode, commissionPercent } = useSite().marketplace;
  const [days, setDays] = useState(DEFAULT_DAYS);
  const revenue = useApi('GET /admin/revenue', {});
  const daily = useApi('GET /admin/revenue/daily', { query: { days } });
  const orders = useApi('GET /admin/orders', { query: { ...RECENT_SALES, status: 'paid' } });

  function stats(figures: Revenue): (Stat | false)[] {
    const { net, commission, promotions, stripeFees, volume, sales, currency } = figures;
    const money = (amount: number): string => moneyText(amount, currency);
    const returned = givenBack(figures);
    return [
      { label: 'Buyers paid', value: money(volume), note: count(sales, 'sale') },
      returned,
      {
        label: 'Commission',
        value: money(commission),
        note: returned ? 'After refunds and disputes' : `The default rate is ${commissionPercent}%`,
      },
      promotions !== 0 && {
        label: 'Promotions',
        value: money(promotions),
        note: 'Coupons that you funded',
      },
      {
        label: 'Stripe’s fees',
        value: money(stripeFees),
        note: connectMode === 'platform' ? 'Paid by the marketplace' : 'Sellers pay their own',
      },
      {
        label: 'You keep',
        value: money(net),
        note: promotions === 0 ? 'After Stripe’s fees' : 'After promotions and fees',
      },
    ];
  }

  return (
    <>
      <PageHeader title="Revenue" description="What the marketplace has earned since it opened." />
      <NeedsAttention />
      <StatRow of={revenue} stats={stats} />
      <DailyChart
        title="Commission by day"
        figure="commission"
        daily={daily}
        days={days}
        onDaysChange={setDays}
      />
      <RecentSales area="admin" orders={orders} />
      <SystemStatusPanel />
    </>
  );
}

'use client';

import type { DailyFigures, Earnings } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { type ReactNode, useState } from 'react';
import { DailyChart, DEFAULT_DAYS } from '@/components/dashboard/daily-chart';
import { givenBack } from '@/components/dashboard/given-back';
import { type Stat, StatRow } from '@/components/dashboard/stat-row';
import { useSite } from '@/components/site/site-context';
import { Notice } from '@/components/ui/notice';
import { useApi } from '@/lib/api/use-api';
import { moneyText } from '@/lib/money-text';
import { count } from '@/lib/words';
import { useShopParams } from './shop-context';

export function EarningsStats(): ReactNode {
  const { connectMode } = useSite().marketplace;
  const earnings = useApi('GET /sellers/:sellerId/earnings', { params: useShopParams() });
  const { data } = earnings;

  function stats(figures: Earnings): (Stat | false)[] {
    const { net, volume, commission, promotions, stripeFees, sales, currency } = figures;
    const money = (amount: number): string => moneyText(amount, currency);
    const paysStripe = connectMode === 'seller';
    const returned = givenBack(figures);
    return [
      {
        label: 'You earned',
        value: money(net),
        note: paysStripe ? 'In all, before Stripe’s fees' : 'In all, after commission',
      },
      { label: 'Buyers paid', value: money(volume), note: count(sales, 'sale') },
      promotions !== 0 && {
        label: 'Promotions',
        value: money(promotions),
        note: 'Paid by the marketplace',
      },
      returned,
      { label: 'Commission', value: money(commission), note: 'Kept by the marketplace' },
      paysStripe
        ? { label: 'Stripe’s fees', value: money(stripeFees), note: 'Taken from what you earned' }
        : promotions === 0 &&
          !returned && {
            label: 'Average sale',
            value: money(sales > 0 ? Math.round(volume / sales) : 0),
            note: 'Before commission',
          },
    ];
  }

  return (
    <>
      {data && data.owed > 0 && (
        <Notice tone="warn">
          You owe the marketplace {formatMoney(data.owed, data.currency)}, from refunds, disputes or
          commission on orders paid outside Stripe. It is kept back from your next sales through
          Stripe.
        </Notice>
      )}
      {data && data.due > 0 && (
        <Notice tone="info">
          The marketplace has yet to pay you {formatMoney(data.due, data.currency)}.
        </Notice>
      )}
      <StatRow of={earnings} stats={stats} />
    </>
  );
}

/** `children` shows more of the period that is chosen in the chart. */
export function EarningsChart({
  children,
}: {
  children?: (period: DailyFigures) => ReactNode;
}): ReactNode {
  const [days, setDays] = useState(DEFAULT_DAYS);
  const daily = useApi('GET /sellers/:sellerId/earnings/daily', {
    params: useShopParams(),
    query: { days },
  });
  return (
    <>
      <DailyChart
        title="Earnings by day"
        figure="net"
        daily={daily}
        days={days}
        onDaysChange={setDays}
      />
      {daily.data && children?.(daily.data)}
    </>
  );
}

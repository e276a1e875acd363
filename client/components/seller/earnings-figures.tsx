'use client';

import type { DailyFigures, Earnings } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { DailyChart, DEFAULT_DAYS } from '@/components/dashboard/daily-chart';
import { useGivenBack } from '@/components/dashboard/given-back';
import { type Stat, StatRow } from '@/components/dashboard/stat-row';
import { useSite } from '@/components/site/site-context';
import { Notice } from '@/components/ui/notice';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';
import { useShopParams } from './shop-context';

export function EarningsStats(): ReactNode {
  const t = useTranslations('seller.earnings');
  const format = useFormat();
  const givenBack = useGivenBack();
  const { connectMode } = useSite().marketplace;
  const earnings = useApi('GET /sellers/:sellerId/earnings', { params: useShopParams() });
  const { data } = earnings;

  function stats(figures: Earnings): (Stat | false)[] {
    const { net, volume, commission, promotions, stripeFees, sales, currency } = figures;
    const money = (amount: number): string => format.money(amount, currency);
    const paysStripe = connectMode === 'seller';
    const returned = givenBack(figures);
    return [
      {
        label: t('earned'),
        value: money(net),
        note: paysStripe ? t('beforeStripeFees') : t('afterCommission'),
      },
      { label: t('buyersPaid'), value: money(volume), note: t('saleCount', { count: sales }) },
      promotions !== 0 && {
        label: t('promotions'),
        value: money(promotions),
        note: t('paidByMarketplace'),
      },
      returned,
      { label: t('commission'), value: money(commission), note: t('keptByMarketplace') },
      paysStripe
        ? { label: t('stripeFees'), value: money(stripeFees), note: t('takenFromEarnings') }
        : promotions === 0 &&
          !returned && {
            label: t('averageSale'),
            value: money(sales > 0 ? Math.round(volume / sales) : 0),
            note: t('beforeCommission'),
          },
    ];
  }

  return (
    <>
      {data && data.owed > 0 && (
        <Notice tone="warn">{t('owed', { amount: format.money(data.owed, data.currency) })}</Notice>
      )}
      {data && data.due > 0 && (
        <Notice tone="info">{t('due', { amount: format.money(data.due, data.currency) })}</Notice>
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
  const t = useTranslations('seller.earnings');
  const [days, setDays] = useState(DEFAULT_DAYS);
  const daily = useApi('GET /sellers/:sellerId/earnings/daily', {
    params: useShopParams(),
    query: { days },
  });
  return (
    <>
      <DailyChart
        title={t('byDay')}
        figure="net"
        daily={daily}
        days={days}
        onDaysChange={setDays}
      />
      {daily.data && children?.(daily.data)}
    </>
  );
}

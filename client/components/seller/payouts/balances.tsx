import type { Balance, Earnings } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { type Stat, StatRow } from '@/components/staff/dashboard/stat-row';
import { ErrorState } from '@/components/ui/async';
import { useSite } from '@/components/ui/site/site-context';
import { useApi } from '@/lib/api/use-api';
import { type Format, useFormat } from '@/lib/i18n/format';
import type { Translator } from '@/lib/i18n/translator';

/** Each request calls Stripe, which rate-limits reads, so never refetch automatically. */
const ONCE_A_VISIT = {
  revalidateOnFocus: false,
  revalidateOnReconnect: false,
  shouldRetryOnError: false,
};

function heldAtStripe(
  balances: Balance[],
  t: Translator<'payouts.balances'>,
  format: Format,
): Stat[] {
  return balances.flatMap(({ currency, available, pending }) => {
    const code = balances.length > 1 && currency.toUpperCase();
    return [
      {
        label: code ? t('availableIn', { code }) : t('available'),
        value: format.money(available, currency),
        note: available < 0 ? t('negative') : t('ready'),
      },
      {
        label: code ? t('pendingIn', { code }) : t('pending'),
        value: format.money(pending, currency),
        note: t('clearing'),
      },
    ];
  });
}

function amountsOwed(
  { owed, due, currency }: Earnings,
  t: Translator<'payouts.balances'>,
  format: Format,
): Stat[] {
  return [
    { label: t('due'), value: format.money(due, currency), note: t('fromMarketplace') },
    {
      label: t('owed'),
      value: format.money(owed, currency),
      note: owed > 0 ? t('withheld') : t('nothingWithheld'),
    },
  ];
}

export function Balances(): ReactNode {
  const t = useTranslations('payouts.balances');
  const tHolds = useTranslations('holds');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  const params = useShopParams();
  const balance = useApi('GET /sellers/:sellerId/balance', { params }, ONCE_A_VISIT);
  const earnings = useApi('GET /sellers/:sellerId/earnings', { params });
  if (earnings.error) return <ErrorState error={earnings.error} retry={earnings.mutate} />;
  const held = earnings.data?.held ?? 0;

  return (
    <StatRow
      of={balance}
      stats={({ data }) => [
        ...heldAtStripe(
          data.length > 0 ? data : [{ currency, available: 0, pending: 0 }],
          t,
          format,
        ),
        held > 0 && {
          label: tHolds('statuses.held'),
          value: format.money(held, currency),
          note: tHolds('seller.balanceNote'),
        },
        ...(earnings.data ? amountsOwed(earnings.data, t, format) : []),
      ]}
    />
  );
}

import type { Balance, Earnings } from '@markethall/shared';
import type { ReactNode } from 'react';
import { type Stat, StatRow } from '@/components/dashboard/stat-row';
import { useSite } from '@/components/site/site-context';
import { ErrorState } from '@/components/ui/async';
import { useApi } from '@/lib/api/use-api';
import { moneyText } from '@/lib/money-text';
import { useShopParams } from '../shop-context';

/** Each read goes to Stripe, which rations them. */
const ONCE_A_VISIT = {
  revalidateOnFocus: false,
  revalidateOnReconnect: false,
  shouldRetryOnError: false,
};

function heldAtStripe(balances: Balance[]): Stat[] {
  return balances.flatMap(({ currency, available, pending }) => {
    const suffix = balances.length > 1 ? ` in ${currency.toUpperCase()}` : '';
    return [
      {
        label: `Available${suffix}`,
        value: moneyText(available, currency),
        note: available < 0 ? 'Your next sales make it up' : 'Ready for the next payout',
      },
      {
        label: `Pending${suffix}`,
        value: moneyText(pending, currency),
        note: 'Still clearing at Stripe',
      },
    ];
  });
}

function dues({ owed, due, currency }: Earnings): Stat[] {
  return [
    { label: 'Due to you', value: moneyText(due, currency), note: 'From the marketplace' },
    {
      label: 'You owe',
      value: moneyText(owed, currency),
      note: owed > 0 ? 'Kept back from your next sales' : 'Nothing is kept back',
    },
  ];
}

export function Balances(): ReactNode {
  const { currency } = useSite().marketplace;
  const params = useShopParams();
  const balance = useApi('GET /sellers/:sellerId/balance', { params }, ONCE_A_VISIT);
  const earnings = useApi('GET /sellers/:sellerId/earnings', { params });
  if (earnings.error) return <ErrorState error={earnings.error} retry={earnings.mutate} />;

  return (
    <StatRow
      of={balance}
      stats={({ data }) => [
        ...heldAtStripe(data.length > 0 ? data : [{ currency, available: 0, pending: 0 }]),
        ...(earnings.data ? dues(earnings.data) : []),
      ]}
    />
  );
}

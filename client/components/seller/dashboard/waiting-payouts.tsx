import { Landmark } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { MAX_COUNTED, WaitingCard } from '@/components/staff/dashboard/waiting-card';
import { useApi } from '@/lib/api/use-api';

/** A to-do card for failed payouts. It disappears once a later payout is pending or paid. */
export function WaitingPayouts(): ReactNode {
  const t = useTranslations('reports.toDo.payouts');
  const { data: page } = useApi('GET /sellers/:sellerId/payouts', {
    params: useShopParams(),
    query: { limit: MAX_COUNTED },
  });
  if (!page) return null;

  const tried = page.data.filter(({ status }) => status !== 'canceled');
  const lastGood = tried.findIndex(({ status }) => status !== 'failed');
  return (
    <WaitingCard
      page={
        lastGood < 0
          ? { ...page, data: tried }
          : { data: tried.slice(0, lastGood), nextCursor: null }
      }
      href="/seller/payouts"
      icon={Landmark}
      tone="bad"
      title={(count) => t('title', { count })}
      advice={t('advice')}
    />
  );
}

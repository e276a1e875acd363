'use client';

import type { Cancellation, Subscriber, SubscriptionFigures } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { Repeat } from 'lucide-react';
import type { ReactNode } from 'react';
import { FocusKeeper } from '@/components/dashboard/focus-keeper';
import { type Stat, StatRow } from '@/components/dashboard/stat-row';
import { useSaved } from '@/components/dashboard/use-saved';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { FilterSelect, NoMatches, TableFilters } from '@/components/ui/table-filters';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { useShopParams } from '../shop-context';
import { SubscriberTable } from './subscriber-table';

const STATUSES = {
  active: 'Active',
  trialing: 'Free trial',
  past_due: 'Payment failed',
  canceled: 'Ended',
};

function stats(figures: SubscriptionFigures): Stat[] {
  const { active, trialing, pastDue, monthlyRevenue, churnPercent, currency } = figures;
  return [
    {
      label: 'Recurring revenue',
      value: formatMoney(monthlyRevenue, currency),
      note: 'Each month',
    },
    { label: 'Subscribers', value: active.toLocaleString('en-US'), note: 'Paid up' },
    { label: 'Trials', value: trialing.toLocaleString('en-US'), note: 'Yet to pay' },
    { label: 'Past due', value: pastDue.toLocaleString('en-US'), note: 'A payment failed' },
    churnPercent === null
      ? { label: 'Churn', value: '–', note: 'Known after 30 days' }
      : { label: 'Churn', value: `${churnPercent}%`, note: 'In the last 30 days' },
  ];
}

export function Subscribers(): ReactNode {
  const params = useShopParams();
  const filters = useUrlFilters('q', 'status');
  const figures = useApi('GET /sellers/:sellerId/subscribers/figures', { params });
  const list = usePagedList('GET /sellers/:sellerId/subscribers', {
    params,
    query: { q: filters.get('q'), status: oneOf(STATUSES, filters.get('status')) },
  });
  const saved = useSaved({ mutate: () => Promise.all([list.page.mutate(), figures.mutate()]) });

  async function cancel({ id }: Subscriber, body: Cancellation): Promise<void> {
    await callApi('POST /sellers/:sellerId/subscribers/:subscriptionId/cancel', {
      params: { ...params, subscriptionId: id },
      body,
    });
    await saved(body.at === 'now' ? 'The subscription has ended.' : 'It will not renew.');
  }

  const empty = filters.isFiltered ? (
    <NoMatches filters={filters} />
  ) : (
    <EmptyState
      icon={Repeat}
      title="No subscribers yet"
      text="Give a product a monthly or yearly price, and those who subscribe show here."
    />
  );

  return (
    <FocusKeeper state={list.page.data?.data.map(({ status }) => status).join()}>
      <PageHeader title="Subscribers" description="Who pays you every month or every year." />
      <StatRow of={figures} stats={stats} />
      <Card>
        <TableFilters filters={filters} searchLabel="Search subscribers">
          <FilterSelect
            filters={filters}
            name="status"
            label="Status"
            all="Any status"
            options={STATUSES}
          />
        </TableFilters>
        <Paged list={list} empty={empty}>
          {(subscribers) => <SubscriberTable subscribers={subscribers} cancel={cancel} />}
        </Paged>
      </Card>
    </FocusKeeper>
  );
}

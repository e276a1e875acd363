'use client';

import type { Cancellation, Subscriber, SubscriptionFigures } from '@markethall/shared';
import { Repeat } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { type Stat, StatRow } from '@/components/staff/dashboard/stat-row';
import { Card } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { FilterSelect, TableFilters } from '@/components/ui/table-filters';
import { useSaved } from '@/components/ui/use-saved';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { usePagedList } from '@/lib/api/use-paged-list';
import { type Format, useFormat } from '@/lib/i18n/format';
import type { Translator } from '@/lib/i18n/translator';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { SubscriberTable } from './subscriber-table';

function stats(
  figures: SubscriptionFigures,
  t: Translator<'seller.subscribers'>,
  format: Format,
): Stat[] {
  const { active, trialing, pastDue, monthlyRevenue, churnPercent, currency } = figures;
  return [
    {
      label: t('revenue'),
      value: format.money(monthlyRevenue, currency),
      note: t('eachMonth'),
    },
    { label: t('title'), value: format.number(active), note: t('paidUp') },
    { label: t('trials'), value: format.number(trialing), note: t('yetToPay') },
    { label: t('pastDue'), value: format.number(pastDue), note: t('paymentFailed') },
    churnPercent === null
      ? { label: t('churn'), value: '–', note: t('churnUnknown') }
      : { label: t('churn'), value: format.percent(churnPercent), note: t('churnPeriod') },
  ];
}

export function Subscribers(): ReactNode {
  const t = useTranslations('seller.subscribers');
  const format = useFormat();
  const stateName = useTranslations('subscriptions.states');
  const statuses = {
    active: stateName('active.label'),
    trialing: stateName('trial.label'),
    past_due: stateName('paymentFailed.label'),
    canceled: stateName('ended.label'),
  };
  const params = useShopParams();
  const filters = useUrlFilters('q', 'status');
  const figures = useApi('GET /sellers/:sellerId/subscribers/figures', { params });
  const list = usePagedList('GET /sellers/:sellerId/subscribers', {
    params,
    query: { q: filters.get('q'), status: oneOf(statuses, filters.get('status')) },
  });
  const saved = useSaved({ mutate: () => Promise.all([list.page.mutate(), figures.mutate()]) });

  async function cancel({ id }: Subscriber, body: Cancellation): Promise<void> {
    await callApi('POST /sellers/:sellerId/subscribers/:subscriptionId/cancel', {
      params: { ...params, subscriptionId: id },
      body,
    });
    await saved(body.at === 'now' ? t('ended') : t('willNotRenew'));
  }

  const empty = <EmptyState icon={Repeat} title={t('emptyTitle')} text={t('emptyText')} />;

  return (
    <FocusKeeper state={list.page.data?.data.map(({ status }) => status).join()}>
      <PageHeader title={t('title')} description={t('description')} />
      <StatRow of={figures} stats={(data) => stats(data, t, format)} />
      <Card>
        <TableFilters filters={filters} searchLabel={t('search')}>
          <FilterSelect
            filters={filters}
            name="status"
            label={t('status')}
            all={t('anyStatus')}
            options={statuses}
          />
        </TableFilters>
        <Paged list={list} filters={filters} empty={empty}>
          {(subscribers) => <SubscriberTable subscribers={subscribers} cancel={cancel} />}
        </Paged>
      </Card>
    </FocusKeeper>
  );
}

'use client';

import type { HoldsQuery } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { HoldsTable, NoHolds } from '@/components/staff/holds/holds-table';
import { Panel } from '@/components/ui/card';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { FilterSelect } from '@/components/ui/table-filters';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { BalanceWarning, HoldsStats } from './holds-summary';
import { HoldsByShop, ShopHoldsCallout } from './shop-holds';

/** What the list can show instead of all held funds. */
const VIEWS = {
  frozen: { flag: 'frozen' },
  expiring: { flag: 'expiring' },
  released: { status: 'released' },
  refunded: { status: 'refunded' },
} satisfies Record<string, Partial<HoldsQuery>>;

export function HoldsPage(): ReactNode {
  const t = useTranslations('holds');
  const filters = useUrlFilters('show');
  const shopId = filters.get('shop');
  const view = oneOf(VIEWS, filters.get('show'));
  const list = usePagedList('GET /admin/holds', {
    query: { shopId, ...(view ? VIEWS[view] : { status: 'held' }) },
  });
  const filter = (
    <FilterSelect
      filters={filters}
      name="show"
      label={t('admin.orders.filter')}
      all={t('statuses.held')}
      options={{
        frozen: t('statuses.frozen'),
        expiring: t('statuses.expiring'),
        released: t('statuses.released'),
        refunded: t('statuses.refunded'),
      }}
    />
  );

  return (
    <>
      {shopId && <BackLink href="/admin/holds">{t('admin.allShops')}</BackLink>}
      <PageHeader title={t('title')} description={t('admin.description')} />
      {shopId ? (
        <ShopHoldsCallout shopId={shopId} />
      ) : (
        <>
          <BalanceWarning />
          <HoldsStats />
          <HoldsByShop />
        </>
      )}
      <Panel
        title={t('admin.orders.title')}
        description={t('admin.orders.description')}
        action={filter}
        flush
      >
        <Paged list={list} filters={filters} empty={<NoHolds />}>
          {(holds) => <HoldsTable holds={holds} />}
        </Paged>
      </Panel>
    </>
  );
}

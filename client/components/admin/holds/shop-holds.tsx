import type { ShopHolds } from '@markethall/shared';
import { ShieldCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Callout } from '@/components/staff/dashboard/callout';
import { FreezeNotice } from '@/components/staff/holds/hold-labels';
import { HOLD_TONES } from '@/components/staff/holds/hold-stage';
import { useShowsHolds } from '@/components/staff/holds/use-holds';
import { Async } from '@/components/ui/async';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { Link } from '@/components/ui/link';
import { Paged } from '@/components/ui/paged';
import { useSite } from '@/components/ui/site/site-context';
import { Skeleton } from '@/components/ui/states';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { useApi } from '@/lib/api/use-api';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useFormat } from '@/lib/i18n/format';
import { withQuery } from '@/lib/urls';
import { ShopHoldActions } from './hold-actions';

function pathOf(shopId: string): string {
  return withQuery('/admin/holds', { shop: shopId });
}

/** The shops that have held funds or are frozen. */
export function HoldsByShop(): ReactNode {
  const t = useTranslations('holds.admin.shops');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  const list = usePagedList('GET /admin/holds/shops', {});
  // The list of orders below has the empty state.
  if (list.page.data?.data.length === 0) return null;

  const columns: Column<ShopHolds & { id: string }>[] = [
    { header: t('shop'), wraps: true, cell: (row) => <ShopCell {...row} /> },
    { header: t('orders'), from: 'sm', numeric: true, cell: ({ count }) => format.number(count) },
    {
      header: t('held'),
      numeric: true,
      cell: ({ held }) => <span className="font-medium">{format.money(held, currency)}</span>,
    },
  ];
  return (
    <Panel title={t('title')} description={t('description')} flush>
      <Paged list={list} empty={null}>
        {(shops) => (
          <Table
            label={t('title')}
            columns={columns}
            rows={shops.map((row) => ({ ...row, id: row.shop.id }))}
          />
        )}
      </Paged>
    </Panel>
  );
}

function ShopCell({ shop, freeze }: ShopHolds): ReactNode {
  const t = useTranslations('holds.statuses');
  const link = (
    <Link href={pathOf(shop.id)} className="stretched">
      {shop.name}
    </Link>
  );
  return (
    <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
      <TitleCell media={<Avatar name={shop.name} />} title={link} />
      {freeze && <Badge label={t('frozen')} tone={HOLD_TONES.frozen} />}
    </div>
  );
}

/** One shop's total, with the buttons that release or freeze all of it. */
export function ShopHoldsCallout({ shopId }: { shopId: string }): ReactNode {
  const t = useTranslations('holds.admin.shops');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  const loaded = useApi('GET /admin/holds/shops/:shopId', { params: { shopId } });
  return (
    <Async of={loaded} loading={<Skeleton className="h-21 rounded-2xl!" />}>
      {(total) => (
        <FocusKeeper state={`${total.held} ${Boolean(total.freeze)}`}>
          <Callout
            icon={ShieldCheck}
            title={total.shop.name}
            text={t('total', { amount: format.money(total.held, currency), count: total.count })}
          >
            <ShopHoldActions {...total} />
          </Callout>
          {total.freeze && <FreezeNotice of="shop" freeze={total.freeze} />}
        </FocusKeeper>
      )}
    </Async>
  );
}

/** Leads to any shop's held funds, so that it can be frozen before it has any. */
export function ShopHoldsLink({ shopId }: { shopId: string }): ReactNode {
  const t = useTranslations('holds');
  return (
    useShowsHolds() && (
      <ButtonLink href={pathOf(shopId)} variant="secondary">
        <ShieldCheck /> {t('title')}
      </ButtonLink>
    )
  );
}

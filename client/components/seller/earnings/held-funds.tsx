import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { FreezeNotice } from '@/components/staff/holds/hold-labels';
import { HoldsTable, NoHolds } from '@/components/staff/holds/holds-table';
import { Panel } from '@/components/ui/card';
import { Paged } from '@/components/ui/paged';
import { useSite } from '@/components/ui/site/site-context';
import { useApi } from '@/lib/api/use-api';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useFormat } from '@/lib/i18n/format';

/** The shop's held funds, which stay listed if buyer protection is switched off meanwhile. */
export function HeldFunds(): ReactNode {
  const { holdsFunds } = useSite().marketplace;
  const held = useApi('GET /sellers/:sellerId/earnings', { params: useShopParams() }).data?.held;
  return (holdsFunds || Boolean(held)) && <HeldFundsPanel total={held} />;
}

function HeldFundsPanel({ total }: { total: number | undefined }): ReactNode {
  const t = useTranslations('holds');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  const list = usePagedList('GET /sellers/:sellerId/holds', {
    params: useShopParams(),
    query: { status: 'held' },
  });
  const shopFreeze = list.page.data?.data[0]?.shopFreeze;
  const figure = total !== undefined && (
    <p
      role="group"
      aria-label={t('statuses.held')}
      className="text-xl font-semibold tracking-tight"
    >
      {format.money(total, currency)}
    </p>
  );

  return (
    <>
      {shopFreeze && <FreezeNotice of="shop" freeze={shopFreeze} />}
      <Panel title={t('title')} description={t('seller.description')} action={figure} flush>
        <Paged list={list} empty={<NoHolds />}>
          {(holds) => <HoldsTable holds={holds} />}
        </Paged>
      </Panel>
    </>
  );
}

'use client';

import type { DailyFigures } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { NoTransfers, TransferTable } from '@/components/transfers/transfer-table';
import { AmountList } from '@/components/ui/amount-list';
import { Panel } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { usePagedList } from '@/lib/api/use-paged-list';
import { EarningsChart, EarningsStats } from './earnings-figures';
import { useSeller, useShopParams } from './shop-context';
import { StripeDashboardButton } from './stripe-links';

export function SellerEarnings(): ReactNode {
  const t = useTranslations('seller.earnings');
  const seller = useSeller();
  return (
    <>
      <PageHeader title={t('title')} description={t('description')}>
        <StripeDashboardButton seller={seller.data} />
      </PageHeader>
      <EarningsStats />
      <EarningsChart>{(period) => <Statement {...period} />}</EarningsChart>
      <Transfers />
    </>
  );
}

function Transfers(): ReactNode {
  const t = useTranslations('seller.earnings');
  const list = usePagedList('GET /sellers/:sellerId/transfers', { params: useShopParams() });
  return (
    <Panel title={t('transfers')} description={t('transfersDescription')} flush>
      <Paged list={list} empty={<NoTransfers />}>
        {(transfers) => (
          <TransferTable area="seller" label={t('transfers')} transfers={transfers} />
        )}
      </Paged>
    </Panel>
  );
}

function Statement({ total, currency, days }: DailyFigures): ReactNode {
  const t = useTranslations('seller.earnings');
  const paysStripe = useSite().marketplace.connectMode === 'seller';
  return (
    <Panel
      title={t('lastDays', { days: days.length })}
      description={!paysStripe && t('marketplacePaysFees')}
    >
      <AmountList
        currency={currency}
        lines={[
          { label: t('buyersPaid'), amount: total.volume },
          total.promotions !== 0 && {
            label: t('coupons'),
            amount: total.promotions,
          },
          total.refunds !== 0 && { label: t('refunds'), amount: total.refunds, deducted: true },
          total.disputes !== 0 && { label: t('disputes'), amount: total.disputes, deducted: true },
          { label: t('commission'), amount: total.commission, deducted: true },
          { label: t('earned'), amount: total.net, total: true },
          paysStripe && { label: t('stripeFees'), amount: total.stripeFees, deducted: true },
          paysStripe && {
            label: t('left'),
            amount: total.net - total.stripeFees,
            total: true,
          },
        ]}
      />
    </Panel>
  );
}

'use client';

import type { DailyFigures } from '@markethall/shared';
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
  const seller = useSeller();
  return (
    <>
      <PageHeader
        title="Earnings"
        description="What your sales have brought in, after refunds, disputes and commission."
      >
        <StripeDashboardButton seller={seller.data} />
      </PageHeader>
      <EarningsStats />
      <EarningsChart>{(period) => <Statement {...period} />}</EarningsChart>
      <Transfers />
    </>
  );
}

function Transfers(): ReactNode {
  const list = usePagedList('GET /sellers/:sellerId/transfers', { params: useShopParams() });
  return (
    <Panel
      title="Transfers"
      description="What the marketplace sends on to you, such as your part of a payment to several shops, and what it takes back after a refund or dispute."
      flush
    >
      <Paged list={list} empty={<NoTransfers />}>
        {(transfers) => <TransferTable area="seller" label="Transfers" transfers={transfers} />}
      </Paged>
    </Panel>
  );
}

function Statement({ total, currency, days }: DailyFigures): ReactNode {
  const paysStripe = useSite().marketplace.connectMode === 'seller';
  return (
    <Panel
      title={`The last ${days.length} days`}
      description={!paysStripe && 'The marketplace pays Stripe’s fees out of its commission.'}
    >
      <AmountList
        currency={currency}
        lines={[
          { label: 'Buyers paid', amount: total.volume },
          total.promotions !== 0 && {
            label: 'Coupons, paid by the marketplace',
            amount: total.promotions,
          },
          total.refunds !== 0 && { label: 'Refunds', amount: total.refunds, deducted: true },
          total.disputes !== 0 && { label: 'Disputes', amount: total.disputes, deducted: true },
          { label: 'Commission', amount: total.commission, deducted: true },
          { label: 'You earned', amount: total.net, total: true },
          paysStripe && { label: 'Stripe’s fees', amount: total.stripeFees, deducted: true },
          paysStripe && {
            label: 'Left for you',
            amount: total.net - total.stripeFees,
            total: true,
          },
        ]}
      />
    </Panel>
  );
}

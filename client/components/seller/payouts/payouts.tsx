'use client';

import type { Payout } from '@markethall/shared';
import { Banknote } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table } from '@/components/ui/table';
import type { StatusLook } from '@/components/ui/tone';
import { usePagedList } from '@/lib/api/use-paged-list';
import { moneyText } from '@/lib/money-text';
import { useSeller, useShopParams } from '../shop-context';
import { StripeDashboardButton } from '../stripe-links';
import { Balances } from './balances';

const STATUSES: Record<Payout['status'], StatusLook> = {
  pending: { label: 'Pending', tone: 'info' },
  in_transit: { label: 'On its way', tone: 'info' },
  paid: { label: 'Paid', tone: 'good' },
  failed: { label: 'Failed', tone: 'bad' },
  canceled: { label: 'Cancelled', tone: 'neutral' },
};

function cameBack({ status }: Payout): boolean {
  return status === 'failed' || status === 'canceled';
}

function sentCell({ createdAt, status, failure }: Payout): ReactNode {
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-2 gap-y-0.5 font-medium">
        <LocalTime value={createdAt} />
        <Badge {...STATUSES[status]} />
      </div>
      {status === 'failed' && (
        <p className="mt-1 max-w-md text-[13px] text-muted">
          {failure} The money went back to your balance. Check your bank details at Stripe.
        </p>
      )}
    </>
  );
}

const COLUMNS: Column<Payout>[] = [
  { header: 'Sent', wraps: true, cell: sentCell },
  {
    header: 'At your bank',
    from: 'sm',
    cell: (payout) =>
      cameBack(payout) ? (
        <span className="text-muted">Did not arrive</span>
      ) : (
        <LocalTime value={payout.arrivesAt} />
      ),
  },
  {
    header: 'Amount',
    numeric: true,
    cell: (payout) => (
      <span className={cameBack(payout) ? 'text-muted line-through' : 'font-medium'}>
        {moneyText(payout.amount, payout.currency)}
      </span>
    ),
  },
];

export function Payouts(): ReactNode {
  const seller = useSeller();
  const list = usePagedList('GET /sellers/:sellerId/payouts', { params: useShopParams() });
  const empty = (
    <EmptyState
      icon={Banknote}
      title="No payouts yet"
      text="Stripe sends your available balance to your bank, and each payout shows here."
    />
  );

  return (
    <>
      <PageHeader
        title="Payouts"
        description="What Stripe holds for you, and what it has sent to your bank."
      >
        <StripeDashboardButton seller={seller.data} />
      </PageHeader>
      <Balances />
      <Panel title="To your bank" flush>
        <Paged list={list} empty={empty}>
          {(payouts) => <Table label="Payouts" columns={COLUMNS} rows={payouts} />}
        </Paged>
      </Panel>
    </>
  );
}

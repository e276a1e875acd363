'use client';

import type { Payout } from '@markethall/shared';
import { Banknote } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StripeDashboardButton } from '@/components/seller/onboarding/stripe-links';
import { useSeller, useShopParams } from '@/components/staff/dashboard/shop-context';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table } from '@/components/ui/table';
import type { Tone } from '@/components/ui/tone';
import { usePagedList } from '@/lib/api/use-paged-list';
import { type Format, useFormat } from '@/lib/i18n/format';
import type { Translator } from '@/lib/i18n/translator';
import { Balances } from './balances';

const STATUSES = {
  pending: { key: 'pending', tone: 'info' },
  in_transit: { key: 'inTransit', tone: 'info' },
  paid: { key: 'paid', tone: 'good' },
  failed: { key: 'failed', tone: 'bad' },
  canceled: { key: 'cancelled', tone: 'neutral' },
} as const satisfies Record<Payout['status'], { key: string; tone: Tone }>;

function cameBack({ status }: Payout): boolean {
  return status === 'failed' || status === 'canceled';
}

function Sent({ createdAt, status, failure }: Payout): ReactNode {
  const t = useTranslations('payouts');
  const { key, tone } = STATUSES[status];
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-2 gap-y-0.5 font-medium">
        <LocalTime value={createdAt} />
        <Badge label={t(`statuses.${key}`)} tone={tone} />
      </div>
      {status === 'failed' && (
        <p className="mt-1 max-w-md text-[13px] text-muted">
          {failure} {t('wentBack')}
        </p>
      )}
    </>
  );
}

function columnsOf(t: Translator<'payouts'>, format: Format): Column<Payout>[] {
  return [
    { header: t('sent'), wraps: true, cell: (payout) => <Sent {...payout} /> },
    {
      header: t('atBank'),
      from: 'sm',
      cell: (payout) =>
        cameBack(payout) ? (
          <span className="text-muted">{t('didNotArrive')}</span>
        ) : (
          <LocalTime value={payout.arrivesAt} />
        ),
    },
    {
      header: t('amount'),
      numeric: true,
      cell: (payout) => (
        <span className={cameBack(payout) ? 'text-muted line-through' : 'font-medium'}>
          {format.money(payout.amount, payout.currency)}
        </span>
      ),
    },
  ];
}

export function Payouts(): ReactNode {
  const t = useTranslations('payouts');
  const format = useFormat();
  const seller = useSeller();
  const list = usePagedList('GET /sellers/:sellerId/payouts', { params: useShopParams() });
  const empty = <EmptyState icon={Banknote} title={t('emptyTitle')} text={t('emptyText')} />;

  return (
    <>
      <PageHeader title={t('title')} description={t('description')}>
        <StripeDashboardButton seller={seller.data} />
      </PageHeader>
      <Balances />
      <Panel title={t('toBank')} flush>
        <Paged list={list} empty={empty}>
          {(payouts) => <Table label={t('title')} columns={columnsOf(t, format)} rows={payouts} />}
        </Paged>
      </Panel>
    </>
  );
}

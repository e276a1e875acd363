import type { Dispute } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { useFormat } from '@/lib/i18n/format';
import { DisputeBadges } from './dispute-badges';

function DisputeCell({ dispute }: { dispute: Dispute }): ReactNode {
  const t = useTranslations('disputes');
  const { id, kind, orderNumber, reason, parts: sellerOrders } = dispute;
  const { area } = useStaff();
  const shops = sellerOrders.map(({ shop }) => shop.name).join(', ');
  return (
    <>
      <TitleCell
        title={
          <Link href={`/${area}/disputes/${id}`} className="stretched">
            {t('onOrder', { kind, orderNumber })}
          </Link>
        }
        detail={area === 'admin' ? `${shops} · ${reason}` : reason}
      />
      <div className="mt-2 flex flex-wrap gap-1 sm:hidden">
        <DisputeBadges dispute={dispute} />
      </div>
    </>
  );
}

export function DisputesTable({ disputes }: { disputes: Dispute[] }): ReactNode {
  const t = useTranslations('disputes');
  const format = useFormat();
  const columns: Column<Dispute>[] = [
    {
      header: t('columns.dispute'),
      wraps: true,
      cell: (dispute) => <DisputeCell dispute={dispute} />,
    },
    {
      header: t('columns.dueBy'),
      from: 'md',
      cell: ({ status, dueBy }) =>
        status === 'needs_response' && dueBy ? (
          <LocalTime value={dueBy} />
        ) : (
          <span className="text-muted">–</span>
        ),
    },
    {
      header: t('columns.status'),
      from: 'sm',
      cell: (dispute) => (
        <div className="flex gap-1">
          <DisputeBadges dispute={dispute} />
        </div>
      ),
    },
    {
      header: t('columns.amount'),
      numeric: true,
      cell: ({ amount, currency }) => (
        <span className="font-medium">{format.money(amount, currency)}</span>
      ),
    },
  ];

  return <Table label={t('title')} columns={columns} rows={disputes} />;
}

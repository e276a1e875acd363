import type { Dispute } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/dashboard/use-staff';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { DisputeBadges } from './dispute-badges';
import { DISPUTE_KINDS } from './dispute-words';

function DisputeCell({ dispute }: { dispute: Dispute }): ReactNode {
  const { id, kind, orderNumber, reason, parts } = dispute;
  const { area } = useStaff();
  const shops = parts.map(({ shop }) => shop.name).join(', ');
  return (
    <>
      <TitleCell
        title={
          <Link href={`/${area}/disputes/${id}`} className="stretched">
            {DISPUTE_KINDS[kind]} on order #{orderNumber}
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

const COLUMNS: Column<Dispute>[] = [
  { header: 'Dispute', wraps: true, cell: (dispute) => <DisputeCell dispute={dispute} /> },
  {
    header: 'Answer by',
    from: 'md',
    cell: ({ status, dueBy }) =>
      status === 'needs_response' && dueBy ? (
        <LocalTime value={dueBy} />
      ) : (
        <span className="text-muted">–</span>
      ),
  },
  {
    header: 'Status',
    from: 'sm',
    cell: (dispute) => (
      <div className="flex gap-1">
        <DisputeBadges dispute={dispute} />
      </div>
    ),
  },
  {
    header: 'Amount',
    numeric: true,
    cell: ({ amount, currency }) => (
      <span className="font-medium">{formatMoney(amount, currency)}</span>
    ),
  },
];

export function DisputesTable({ disputes }: { disputes: Dispute[] }): ReactNode {
  return <Table label="Disputes" columns={COLUMNS} rows={disputes} />;
}

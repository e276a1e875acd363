import type { Return } from '@markethall/shared';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/dashboard/use-staff';
import { itemsSummary } from '@/components/orders/order-words';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Thumbnail } from '@/components/ui/picture';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { returnLook, RETURN_REASONS } from './return-words';

function ReturnCell({ id, items, orderNumber, shop, buyer }: Return): ReactNode {
  const { area } = useStaff();
  return (
    <TitleCell
      picture={<Thumbnail image={items[0]?.image} />}
      title={
        <Link href={`/${area}/returns/${id}`} className="stretched">
          {itemsSummary(items)}
        </Link>
      }
      detail={`#${orderNumber} · ${area === 'admin' ? shop.name : (buyer.name ?? buyer.email)}`}
    />
  );
}

const COLUMNS: Column<Return>[] = [
  { header: 'Return', wraps: true, cell: (one) => <ReturnCell {...one} /> },
  { header: 'Reason', from: 'sm', cell: ({ reason }) => RETURN_REASONS[reason] },
  {
    header: 'Asked on',
    from: 'md',
    cell: ({ createdAt }) => (
      <span className="text-muted">
        <LocalTime value={createdAt} />
      </span>
    ),
  },
  { header: 'Status', cell: (one) => <Badge {...returnLook(one)} /> },
];

export function ReturnsTable({ returns }: { returns: Return[] }): ReactNode {
  return <Table label="Returns" columns={COLUMNS} rows={returns} />;
}

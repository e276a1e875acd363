import type { SellerOrder } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Thumbnail } from '@/components/ui/picture';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { itemsSummary, ORDER_KINDS, ORDER_STATUSES } from './order-words';

export type Area = 'seller' | 'admin';

function orderColumn(area: Area): Column<SellerOrder> {
  return {
    header: 'Order',
    wraps: true,
    cell: ({ id, items, number, kind, shop }) => (
      <TitleCell
        picture={<Thumbnail image={items[0]?.image} />}
        title={
          <Link href={`/${area}/orders/${id}`} className="stretched">
            {itemsSummary(items)}
          </Link>
        }
        detail={[
          `#${number}`,
          kind !== 'purchase' && ORDER_KINDS[kind],
          area === 'admin' && shop.name,
        ]
          .filter(Boolean)
          .join(' · ')}
      />
    ),
  };
}

const BUYER: Column<SellerOrder> = {
  header: 'Buyer',
  from: 'xl',
  cell: ({ buyer }) => <p className="max-w-44 truncate">{buyer.name ?? buyer.email}</p>,
};

const DATE: Column<SellerOrder> = {
  header: 'Date',
  from: 'md',
  cell: ({ paidAt, createdAt }) => (
    <span className="text-muted">
      <LocalTime value={paidAt ?? createdAt} />
    </span>
  ),
};

const TOTAL: Column<SellerOrder> = {
  header: 'Total',
  numeric: true,
  from: 'sm',
  cell: ({ total, currency }) => formatMoney(total, currency),
};

const COLUMNS: Record<Area, Column<SellerOrder>[]> = {
  seller: [
    orderColumn('seller'),
    BUYER,
    DATE,
    TOTAL,
    {
      header: 'You earn',
      numeric: true,
      cell: ({ sellerShare, currency }) => (
        <span className="font-medium">{formatMoney(sellerShare, currency)}</span>
      ),
    },
  ],
  admin: [
    orderColumn('admin'),
    BUYER,
    DATE,
    { header: 'Status', cell: ({ status }) => <Badge {...ORDER_STATUSES[status]} /> },
    TOTAL,
    {
      header: 'Commission',
      numeric: true,
      from: 'sm',
      cell: ({ commission, currency, status }) =>
        status === 'paid' ? (
          <span className="font-medium">{formatMoney(commission, currency)}</span>
        ) : (
          <span className="text-muted">–</span>
        ),
    },
  ],
};

/** Shops' orders, as their seller or the owner sees them. */
export function SalesTable({ area, orders }: { area: Area; orders: SellerOrder[] }): ReactNode {
  return <Table label="Orders" columns={COLUMNS[area]} rows={orders} />;
}

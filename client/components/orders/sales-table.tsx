import type { SellerOrder } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Thumbnail } from '@/components/ui/picture';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { itemsSummary, ORDER_KINDS } from './order-words';
import { SaleBadges } from './sale-badges';
import { awaitsDirectPayment } from './sale-progress';

export type Area = 'seller' | 'admin';

function orderColumn(area: Area): Column<SellerOrder> {
  return { header: 'Order', wraps: true, cell: (order) => <OrderCell area={area} order={order} /> };
}

function OrderCell({ area, order }: { area: Area; order: SellerOrder }): ReactNode {
  const { id, items, number, kind, shop, buyer } = order;
  const party = area === 'admin' ? shop.name : (buyer.name ?? buyer.email);
  return (
    <>
      <TitleCell
        picture={<Thumbnail image={items[0]?.image} />}
        title={
          <Link href={`/${area}/orders/${id}`} className="stretched">
            {itemsSummary(items)}
          </Link>
        }
        detail={[`#${number}`, kind !== 'purchase' && ORDER_KINDS[kind], party]
          .filter(Boolean)
          .join(' · ')}
      />
      <div className="mt-2 flex flex-wrap gap-1 sm:hidden">
        <SaleBadges order={order} />
      </div>
    </>
  );
}

const DATE: Column<SellerOrder> = {
  header: 'Date',
  from: 'xl',
  cell: ({ paidAt, createdAt }) => (
    <span className="text-muted">
      <LocalTime value={paidAt ?? createdAt} />
    </span>
  ),
};

const STATUS: Column<SellerOrder> = {
  header: 'Status',
  from: 'sm',
  cell: (order) => (
    <div className="flex flex-wrap gap-1 xl:flex-nowrap">
      <SaleBadges order={order} />
    </div>
  ),
};

const TOTAL: Column<SellerOrder> = {
  header: 'Total',
  numeric: true,
  cell: ({ total, refunded, disputed, currency }) => (
    <>
      {formatMoney(total, currency)}
      {refunded + disputed > 0 && (
        <p className="text-[13px] text-muted">−{formatMoney(refunded + disputed, currency)}</p>
      )}
    </>
  ),
};

/** One side's part of an order. It is faint while a shop waits to be paid. */
function partColumn(header: string, part: 'sellerShare' | 'commission'): Column<SellerOrder> {
  function cell(order: SellerOrder): ReactNode {
    const amount = formatMoney(order[part], order.currency);
    const takenBack = order.refunded + order.disputed;
    if (takenBack > 0 && takenBack >= order.total) return <s className="text-muted">{amount}</s>;
    if (order.status === 'paid')
      return (
        <>
          <span className="font-medium">{amount}</span>
          {takenBack > 0 && (
            <p className="text-[13px] text-muted">
              before {order.refunded > 0 ? 'refunds' : 'dispute'}
            </p>
          )}
        </>
      );
    return <span className="text-muted">{awaitsDirectPayment(order) ? amount : '–'}</span>;
  }
  return { header, numeric: true, cell };
}

const COLUMNS: Record<Area, Column<SellerOrder>[]> = {
  seller: [
    orderColumn('seller'),
    DATE,
    STATUS,
    { ...TOTAL, from: 'md' },
    partColumn('You earn', 'sellerShare'),
  ],
  admin: [
    orderColumn('admin'),
    DATE,
    STATUS,
    TOTAL,
    { ...partColumn('Commission', 'commission'), from: 'md' },
  ],
};

/** Shops' orders, as their seller or the owner sees them. */
export function SalesTable({ area, orders }: { area: Area; orders: SellerOrder[] }): ReactNode {
  return <Table label="Orders" columns={COLUMNS[area]} rows={orders} />;
}

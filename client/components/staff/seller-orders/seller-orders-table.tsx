import type { Hold, TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ItemsSummary } from '@/components/sales/orders/items-summary';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import type { Selection } from '@/components/staff/dashboard/use-selection';
import type { Area } from '@/components/staff/dashboard/use-staff';
import { RowCheckbox } from '@/components/staff/fields/row-checkbox';
import { HeldLine } from '@/components/staff/holds/hold-labels';
import { useOrderHolds } from '@/components/staff/holds/use-holds';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Thumbnail } from '@/components/ui/responsive-image';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { useFormat } from '@/lib/i18n/format';
import { useBuyerName } from './order-facts';
import { SellerOrderBadges } from './seller-order-badges';
import { awaitsOfflinePayment } from './seller-order-progress';
import { ShipByLine } from './ship-by-notes';

const WITH_BOX = 'flex items-center gap-3 sm:gap-4';

export function SellerOrdersTable({
  area,
  orders,
  selection,
}: {
  area: Area;
  orders: TeamOrder[];
  selection?: Selection;
}): ReactNode {
  const t = useTranslations('sellerOrders.table');
  const isSeller = area === 'seller';
  const seesEarnings = useHasRole('manager');
  const holds = useOrderHolds(orders).data;
  const columns: Column<TeamOrder>[] = [
    {
      header: t('order'),
      wraps: true,
      heading: selection && (
        <div className={WITH_BOX}>
          <RowCheckbox
            label={t('selectAll')}
            ids={orders.map(({ id }) => id)}
            selection={selection}
          />{' '}
          {t('order')}
        </div>
      ),
      cell: (order) => (
        <div className={WITH_BOX}>
          {selection && (
            <RowCheckbox
              label={t('select', { number: order.number })}
              ids={[order.id]}
              selection={selection}
            />
          )}
          <OrderCell area={area} order={order} holds={holds} />
        </div>
      ),
    },
    { header: t('date'), from: 'xl', cell: dateCell },
    { header: t('status'), from: 'sm', cell: (order) => <Status order={order} holds={holds} /> },
    {
      header: t('total'),
      from: isSeller && seesEarnings ? 'md' : undefined,
      numeric: true,
      cell: (order) => <TotalCell order={order} />,
    },
  ];
  if (seesEarnings) {
    columns.push({
      header: t(isSeller ? 'youEarn' : 'commission'),
      from: isSeller ? undefined : 'md',
      numeric: true,
      cell: (order) => <ShareCell order={order} share={isSeller ? 'sellerShare' : 'commission'} />,
    });
  }
  return <Table label={t('label')} columns={columns} rows={orders} />;
}

interface RowProps {
  order: TeamOrder;
  holds: Hold[] | undefined;
}

function OrderCell({ area, order, holds }: RowProps & { area: Area }): ReactNode {
  const t = useTranslations('orders');
  const { id, items, number, kind, shop, buyer } = order;
  const nameOf = useBuyerName();
  const party = area === 'admin' ? shop.name : nameOf(buyer);
  return (
    <div className="min-w-0">
      <TitleCell
        media={<Thumbnail image={items[0]?.image} />}
        title={
          <Link href={`/${area}/orders/${id}`} className="stretched">
            <ItemsSummary items={items} />
          </Link>
        }
        detail={[
          t('number', { number }),
          kind !== 'purchase' && !order.isAdjustment && t(`kinds.${kind}`),
          party,
        ]
          .filter(Boolean)
          .join(' · ')}
      />
      <div className="mt-2 sm:hidden">
        <Status order={order} holds={holds} />
      </div>
    </div>
  );
}

function dateCell({ paidAt, createdAt }: TeamOrder): ReactNode {
  return (
    <span className="text-muted">
      <LocalTime value={paidAt ?? createdAt} />
    </span>
  );
}

function Status({ order, holds }: RowProps): ReactNode {
  return (
    <>
      <div className="flex flex-wrap gap-1 not-last:mb-1 xl:flex-nowrap">
        <SellerOrderBadges order={order} />
      </div>
      <ShipByLine order={order} />
      <HeldLine holds={holds} id={order.id} />
    </>
  );
}

function TotalCell({ order }: { order: TeamOrder }): ReactNode {
  const format = useFormat();
  const { total, refunded, disputed, currency } = order;
  return (
    <>
      {format.money(total, currency)}
      {refunded + disputed > 0 && (
        <p className="text-[13px] text-muted">{format.money(-(refunded + disputed), currency)}</p>
      )}
    </>
  );
}

/**
 * The seller's or the marketplace's share of an order. It is muted while an offline payment is due.
 */
function ShareCell({
  order,
  share,
}: {
  order: TeamOrder;
  share: 'sellerShare' | 'commission';
}): ReactNode {
  const t = useTranslations('sellerOrders.table');
  const format = useFormat();
  const earned = order[share];
  if (earned === undefined) return null;
  const amount = format.money(earned, order.currency);
  const takenBack = order.refunded + order.disputed;
  if (takenBack > 0 && takenBack >= order.total) return <s className="text-muted">{amount}</s>;
  if (order.status === 'paid')
    return (
      <>
        <span className="font-medium">{amount}</span>
        {takenBack > 0 && (
          <p className="text-[13px] text-muted">
            {t(order.refunded > 0 ? 'beforeRefunds' : 'beforeDispute')}
          </p>
        )}
      </>
    );
  return <span className="text-muted">{awaitsOfflinePayment(order) ? amount : '–'}</span>;
}

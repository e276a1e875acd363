import type { TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { isPartlyShipped } from '@/components/sales/orders/left-to-ship';
import { isLate, openShipBy } from '@/components/sales/orders/ship-by';
import { useOrderHolds } from '@/components/staff/holds/use-holds';
import { dateTag } from '@/components/ui/date-tag';
import { Notice } from '@/components/ui/notice';

/** A line for a table's row, shown until the order is fulfilled. */
export function ShipByLine({ order }: { order: TeamOrder }): ReactNode {
  const t = useTranslations('holds.shipBy');
  const shipBy = openShipBy(order);
  if (!shipBy) return null;
  return (
    <p className="text-[13px] text-muted">
      {t.rich(order.delivery?.kind ?? 'shipping', dateTag(shipBy))}
    </p>
  );
}

/** Warns that an order is late and, if it is protected, says when it will be cancelled. */
export function LateNotice({ order }: { order: TeamOrder }): ReactNode {
  const t = useTranslations('holds.shipBy');
  const cancelAt = useOrderHolds([order]).data?.[0]?.cancelAt;
  if (!order.shipBy || !isLate(order)) return null;
  return (
    <Notice tone="warn">
      {t.rich(
        `late.${order.delivery?.kind ?? 'shipping'}`,
        dateTag(order.shipBy, { withTime: true }),
      )}{' '}
      {cancelAt &&
        t.rich(
          isPartlyShipped(order) ? 'cancelsRest' : 'cancels',
          dateTag(cancelAt, { withTime: true }),
        )}
    </Notice>
  );
}

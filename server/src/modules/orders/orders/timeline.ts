import type { TimelineEvent } from '@markethall/shared';
import type { PaymentRow, SellerOrderRow } from './tables';

/** A seller order's history. Sorted by time, because a pickup can be ready before it is paid. */
export function timelineOf(
  sellerOrder: SellerOrderRow,
  { status, createdAt, endedAt }: PaymentRow,
): TimelineEvent[] {
  const { dispatchedAt, shipments } = sellerOrder;
  const lastShipment = shipments.at(-1);
  const times: [TimelineEvent['type'], Date | null][] = [
    ['placed', createdAt],
    // Stripe rounds times down to the second, which can put the payment before the order.
    ['paid', sellerOrder.paidAt && sellerOrder.paidAt < createdAt ? createdAt : sellerOrder.paidAt],
    [
      sellerOrder.delivery?.kind === 'pickup' ? 'ready_for_pickup' : 'shipped',
      dispatchedAt && lastShipment ? new Date(lastShipment.createdAt) : dispatchedAt,
    ],
    ['delivered', sellerOrder.deliveredAt],
    ['cancelled', sellerOrder.cancelledAt],
  ];
  if (status === 'failed' || status === 'expired' || status === 'cancelled')
    times.push([status, endedAt]);

  return times
    .flatMap(([type, time]) => (time ? [{ type, at: time.toISOString() }] : []))
    .sort((a, b) => a.at.localeCompare(b.at));
}

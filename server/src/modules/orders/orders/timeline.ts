import type { TimelineEvent } from '@markethall/shared';
import type { PaymentRow, SellerOrderRow } from './tables';

/** What has happened to a seller order. A pickup can be ready before it is paid, so times decide. */
export function timelineOf(
  sellerOrder: SellerOrderRow,
  { status, createdAt, endedAt }: PaymentRow,
): TimelineEvent[] {
  const times: [TimelineEvent['type'], Date | null][] = [
    ['placed', createdAt],
    // Stripe gives its times in whole seconds, which may fall just before ours.
    ['paid', sellerOrder.paidAt && sellerOrder.paidAt < createdAt ? createdAt : sellerOrder.paidAt],
    [
      sellerOrder.delivery?.kind === 'pickup' ? 'ready_for_pickup' : 'shipped',
      sellerOrder.dispatchedAt,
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

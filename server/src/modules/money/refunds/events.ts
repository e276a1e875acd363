import { mapInOrder } from '../../../infra/collections';
import type { DomainEvent } from '../../../infra/events/domain-events';
import type { WebhookReaders } from '../../../infra/events/publish';
import { type LockedPayment, sellerOrderOf } from '../payments/queries';
import { getRefund, toRefund } from './queries';
import type { RefundRow } from './tables';

export function refundEvent(
  step: 'created' | 'pending' | 'succeeded' | 'failed',
  lockedPayment: LockedPayment,
  refund: RefundRow,
): DomainEvent {
  const { sellerId } = sellerOrderOf(lockedPayment, refund.sellerOrderId);
  return { type: `refund.${step}`, data: { refundId: refund.id, sellerId } };
}

const read: WebhookReaders['refund.created'] = ({ db, currency }, events) =>
  mapInOrder(events, async ({ refundId }) => toRefund(await getRefund(db, refundId), currency));

export const webhookReaders = {
  'refund.created': read,
  'refund.succeeded': read,
  'refund.failed': read,
};

import { mapInOrder } from '../../../infra/collections';
import type { DomainEvent, WebhookType } from '../../../infra/events/domain-events';
import type { WebhookReaders } from '../../../infra/events/publish';
import { getSellerOrder } from './seller-orders';
import type { SellerOrderRow } from './tables';

type OrderEventType = Extract<WebhookType, `order.${string}`>;

export function orderEvents(
  type: OrderEventType,
  sellerOrders: Pick<SellerOrderRow, 'id' | 'sellerId'>[],
): DomainEvent[] {
  return sellerOrders.map(({ id, sellerId }) => ({ type, data: { sellerOrderId: id, sellerId } }));
}

const read: WebhookReaders['order.paid'] = (deps, events) =>
  mapInOrder(events, ({ sellerOrderId }) => getSellerOrder(deps, 'owner', sellerOrderId));

export const webhookReaders = {
  'order.placed': read,
  'order.paid': read,
  'order.shipped': read,
  'order.ready_for_pickup': read,
  'order.delivered': read,
  'order.cancelled': read,
};

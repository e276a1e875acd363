import type { FulfilmentStatus, Order, OrderPart } from '@markethall/shared';
import { ORDER_STATUSES, type OrderLook, refundedLook } from './order-words';
import { endsUnpaid } from './timeline-steps';

export interface Progress {
  /** Paid, or being paid by bank debit. Free seller orders are not included. */
  taken: OrderPart[];
  /** To be paid through Stripe, in this order. */
  dueOnline: OrderPart[];
  /** To be paid offline, directly to the shop. */
  dueDirectly: OrderPart[];
  givenUp: OrderPart[];
}

export function progressOf({ sellerOrders: parts }: Pick<Order, 'sellerOrders'>): Progress {
  const due = parts.filter(({ status }) => status === 'awaiting_payment');
  return {
    taken: parts.filter(({ status, total }) => total > 0 && /^(paid|processing)$/.test(status)),
    dueOnline: due.filter(({ payment }) => payment.method === 'stripe'),
    dueDirectly: due.filter(({ payment }) => payment.method !== 'stripe'),
    givenUp: parts.filter(({ status }) => endsUnpaid(status)),
  };
}

const UNDER_WAY: Record<FulfilmentStatus, OrderLook> = {
  unfulfilled: { state: 'beingPrepared', tone: 'info' },
  shipped: { state: 'shipped', tone: 'accent' },
  ready_for_pickup: { state: 'readyForPickup', tone: 'accent' },
  delivered: { state: 'delivered', tone: 'good' },
  cancelled: ORDER_STATUSES.cancelled,
};

/** A seller order's badge: its payment status until it is paid, then its fulfilment status. */
export function partLook(part: OrderPart): OrderLook {
  const { status, payment, delivery, fulfilment } = part;
  const refunded = refundedLook(part);
  if (refunded && part.refunded === part.total && fulfilment !== 'cancelled') return refunded;
  if (status === 'paid' && (delivery || fulfilment !== 'unfulfilled')) return UNDER_WAY[fulfilment];
  if (status !== 'awaiting_payment' || payment.method === 'stripe') return ORDER_STATUSES[status];
  if (payment.method === 'on_pickup' || fulfilment !== 'unfulfilled') return UNDER_WAY[fulfilment];
  return { state: 'awaitingTransfer', tone: 'warn' };
}

export function orderLook(order: Order): OrderLook {
  const { taken, dueOnline, dueDirectly, givenUp } = progressOf(order);
  const unpaid = dueOnline.length + dueDirectly.length + givenUp.length;
  if (taken.length > 0 && unpaid > 0) return { state: 'partlyPaid', tone: 'warn' };
  if (dueDirectly.length > 0) return { state: 'placed', tone: 'info' };
  return refundedLook(order) ?? ORDER_STATUSES[order.status];
}

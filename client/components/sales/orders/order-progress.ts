import type { FulfilmentStatus, Order, OrderPart } from '@markethall/shared';
import { areGoodsCancelled, isPartlyShipped } from './left-to-ship';
import { ORDER_STATUSES, type OrderBadgeProps, refundBadge } from './order-statuses';
import { endsUnpaid } from './timeline-steps';

export interface PaymentProgress {
  /** Paid, or being paid by bank debit. Free seller orders are not included. */
  paid: OrderPart[];
  /** To be paid through Stripe, in this order. */
  dueOnline: OrderPart[];
  /** To be paid offline, directly to the shop. */
  dueOffline: OrderPart[];
  abandoned: OrderPart[];
}

export function paymentProgress({ sellerOrders }: Pick<Order, 'sellerOrders'>): PaymentProgress {
  const due = sellerOrders.filter(({ status }) => status === 'awaiting_payment');
  return {
    paid: sellerOrders.filter(
      ({ status, total }) => total > 0 && /^(paid|processing)$/.test(status),
    ),
    dueOnline: due.filter(({ payment }) => payment.flow !== 'offline'),
    dueOffline: due.filter(({ payment }) => payment.flow === 'offline'),
    abandoned: sellerOrders.filter(({ status }) => endsUnpaid(status)),
  };
}

const UNDER_WAY: Record<FulfilmentStatus, OrderBadgeProps> = {
  unfulfilled: { state: 'beingPrepared', tone: 'info' },
  shipped: { state: 'shipped', tone: 'accent' },
  ready_for_pickup: { state: 'readyForPickup', tone: 'accent' },
  delivered: { state: 'delivered', tone: 'good' },
  cancelled: ORDER_STATUSES.cancelled,
};

/** A seller order's badge: its payment status until it is paid, then its fulfilment status. */
export function sellerOrderBadge(sellerOrder: OrderPart): OrderBadgeProps {
  const { status, payment, delivery, fulfilment } = sellerOrder;
  const refunded = refundBadge(sellerOrder);
  if (refunded && sellerOrder.refunded === sellerOrder.total && fulfilment !== 'cancelled')
    return refunded;
  if (refunded && fulfilment !== 'cancelled' && areGoodsCancelled(sellerOrder)) return refunded;
  if (isPartlyShipped(sellerOrder)) return { state: 'partlyShipped', tone: 'accent' };
  if (sellerOrder.isAdjustment) return ORDER_STATUSES[status];
  if (status === 'paid' && (delivery || fulfilment !== 'unfulfilled')) return UNDER_WAY[fulfilment];
  if (status !== 'awaiting_payment' || payment.flow !== 'offline') return ORDER_STATUSES[status];
  if (payment.method === 'on_pickup' || fulfilment !== 'unfulfilled') return UNDER_WAY[fulfilment];
  return { state: 'awaitingTransfer', tone: 'warn' };
}

export function orderBadge(order: Order): OrderBadgeProps {
  const { paid, dueOnline, dueOffline, abandoned } = paymentProgress(order);
  const unpaid = dueOnline.length + dueOffline.length + abandoned.length;
  if (paid.length > 0 && unpaid > 0) return { state: 'partlyPaid', tone: 'warn' };
  if (dueOffline.length > 0) return { state: 'placed', tone: 'info' };
  return refundBadge(order) ?? ORDER_STATUSES[order.status];
}

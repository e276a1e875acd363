import type { OrderKind, TeamOrder, SellerOrdersQuery } from '@markethall/shared';
import type { Messages } from 'next-intl';
import { areGoodsCancelled, isPartlyShipped } from '@/components/sales/orders/left-to-ship';
import { ORDER_STATUSES } from '@/components/sales/orders/order-statuses';
import type { Tone } from '@/components/ui/tone';
import { oneOf } from '@/lib/urls';
import type { UrlFilters } from '@/lib/use-url-filters';

export type Progress = Pick<
  TeamOrder,
  'status' | 'fulfilment' | 'delivery' | 'items' | 'shipments'
> & {
  payment: Pick<TeamOrder['payment'], 'method' | 'flow'>;
};

export type Step = 'ship' | 'ready' | 'deliver' | 'markPaid' | 'cancel';

type SellerOrderState = keyof Messages['sellerOrders']['states'];

export interface FulfilmentBadge {
  state: SellerOrderState;
  tone: Tone;
}

export const FULFILMENT_FILTERS = {
  unfulfilled: 'toDo',
  ready_for_pickup: 'readyForPickup',
  shipped: 'shipped',
  delivered: 'delivered',
  cancelled: 'cancelled',
} satisfies Record<string, SellerOrderState>;

export const FLAG_FILTERS = {
  refunded: 'withRefund',
  disputed: 'disputed',
  fraud_warning: 'fraudWarning',
} satisfies Record<string, SellerOrderState>;

export const KIND_FILTERS = {
  purchase: 'kinds.purchase',
  subscription: 'kinds.subscription',
  renewal: 'kinds.renewal',
} as const satisfies Record<OrderKind, string>;

export const SELLER_ORDER_FILTERS = ['q', 'kind', 'status', 'fulfilment', 'flag'];

export function sellerOrdersQuery(filters: Pick<UrlFilters, 'get'>): Partial<SellerOrdersQuery> {
  const fulfilment = oneOf(FULFILMENT_FILTERS, filters.get('fulfilment'));
  // Cancelled and expired orders are unfulfilled too, so the to-do filter defaults to paid ones.
  const usualStatus = fulfilment === 'unfulfilled' ? 'paid' : undefined;
  return {
    q: filters.get('q'),
    kind: oneOf(KIND_FILTERS, filters.get('kind')),
    status: oneOf(ORDER_STATUSES, filters.get('status')) ?? usualStatus,
    fulfilment,
    flag: oneOf(FLAG_FILTERS, filters.get('flag')),
  };
}

export function awaitsOfflinePayment({ status, payment }: Progress): boolean {
  return status === 'awaiting_payment' && payment.flow === 'offline';
}

/** The actions that the seller can take now, most likely first. */
export function possibleSteps(order: Progress): Step[] {
  const { status, fulfilment, delivery, payment } = order;
  if (awaitsOfflinePayment(order)) {
    const isToPrepare =
      payment.method === 'on_pickup' && delivery?.kind === 'pickup' && fulfilment === 'unfulfilled';
    return isToPrepare ? ['ready', 'markPaid', 'cancel'] : ['markPaid', 'cancel'];
  }
  if (status !== 'paid' || fulfilment === 'delivered' || fulfilment === 'cancelled') return [];
  if (isPartlyShipped(order)) return ['ship'];
  if (fulfilment !== 'unfulfilled' || !delivery) return ['deliver'];
  if (areGoodsCancelled(order))
    return order.items.some((item) => !item.isPhysical) ? ['deliver'] : [];
  return [delivery.kind === 'pickup' ? 'ready' : 'ship', 'deliver'];
}

/** Returns null while fulfilment is waiting for payment, or if the order ended unpaid. */
export function fulfilmentBadge(order: Progress): FulfilmentBadge | null {
  const { fulfilment, delivery } = order;
  if (fulfilment === 'delivered')
    return { state: delivery?.kind === 'pickup' ? 'collected' : 'delivered', tone: 'neutral' };
  if (fulfilment === 'cancelled') return { state: 'cancelled', tone: 'neutral' };
  if (isPartlyShipped(order)) return { state: 'partlyShipped', tone: 'warn' };

  const [next] = possibleSteps(order);
  if (!next) return null;
  if (fulfilment !== 'unfulfilled') return { state: FULFILMENT_FILTERS[fulfilment], tone: 'info' };
  const todo: Partial<Record<Step, SellerOrderState>> = {
    ship: 'toShip',
    ready: 'toPrepare',
    deliver: 'toDeliver',
  };
  return todo[next] ? { state: todo[next], tone: 'warn' } : null;
}

import type { OrderItem, OrderKind, OrderStatus, Totals } from '@markethall/shared';
import type { StatusLook } from '@/components/ui/tone';

export const ORDER_STATUSES: Record<OrderStatus, StatusLook> = {
  paid: { label: 'Paid', tone: 'good' },
  awaiting_payment: { label: 'Unpaid', tone: 'warn' },
  processing: { label: 'Processing', tone: 'info' },
  failed: { label: 'Failed', tone: 'bad' },
  expired: { label: 'Expired', tone: 'neutral' },
  cancelled: { label: 'Cancelled', tone: 'neutral' },
};

/** Null unless some of it was refunded. */
export function refundedLook({
  refunded,
  total,
}: Pick<Totals, 'refunded' | 'total'>): StatusLook | null {
  if (!refunded) return null;
  return { label: refunded < total ? 'Partly refunded' : 'Refunded', tone: 'neutral' };
}

export const ORDER_KINDS: Record<OrderKind, string> = {
  purchase: 'Purchase',
  subscription: 'Subscription',
  renewal: 'Renewal',
};

export function itemsSummary([first, ...others]: OrderItem[]): string {
  const title = first?.title ?? '';
  return others.length > 0 ? `${title} and ${others.length} more` : title;
}

/** Only a subscription's first order is discounted by its trial. */
export function isTrial(kind: OrderKind, items: OrderItem[]): boolean {
  return kind === 'subscription' && items.some(({ trialDays }) => trialDays);
}

import type { OrderItem, OrderKind, OrderStatus, Totals } from '@markethall/shared';
import type { Messages } from 'next-intl';
import type { Tone } from '@/components/ui/tone';

export interface OrderBadgeProps {
  state: keyof Messages['orders']['states'];
  tone: Tone;
}

export const ORDER_STATUSES: Record<OrderStatus, OrderBadgeProps> = {
  paid: { state: 'paid', tone: 'good' },
  awaiting_payment: { state: 'unpaid', tone: 'warn' },
  processing: { state: 'processing', tone: 'info' },
  failed: { state: 'failed', tone: 'bad' },
  expired: { state: 'expired', tone: 'neutral' },
  cancelled: { state: 'cancelled', tone: 'neutral' },
};

/** Returns null if nothing was refunded. */
export function refundBadge({
  refunded,
  total,
}: Pick<Totals, 'refunded' | 'total'>): OrderBadgeProps | null {
  if (!refunded) return null;
  return { state: refunded < total ? 'partlyRefunded' : 'refunded', tone: 'neutral' };
}

/** Only a subscription's first order is discounted by its trial. */
export function isTrial(kind: OrderKind, items: OrderItem[]): boolean {
  return kind === 'subscription' && items.some(({ trialDays }) => trialDays);
}

import { after, DAY } from '../../../infra/time';
import type { SellerOrderRow } from '../../orders';
import { isPaused } from './pause';
import type { SubscriptionRow } from './tables';

/** How long access continues after a failed or late payment. */
const GRACE_MS = 7 * DAY;

type Facts = Pick<
  SubscriptionRow,
  | 'status'
  | 'cancelAt'
  | 'currentPeriodEnd'
  | 'unpaidSince'
  | 'isPeriodSkipped'
  | 'renewalsPaused'
  | 'pausedAt'
  | 'skippedRenewalAt'
>;

/** Whether a subscriber has access now. `lastOrder` is their most recent paid order. */
export function hasAccess(
  subscription: Facts,
  lastOrder: Pick<SellerOrderRow, 'paidAt' | 'total' | 'refunded' | 'disputed'>,
  now: Date,
): boolean {
  const { status, cancelAt, currentPeriodEnd, unpaidSince } = subscription;
  const isRefundedOrDisputed =
    lastOrder.total > 0 && lastOrder.refunded + lastOrder.disputed >= lastOrder.total;
  if (!lastOrder.paidAt || isRefundedOrDisputed || (cancelAt && cancelAt <= now)) return false;
  if (subscription.isPeriodSkipped) return false;
  // No payment is on its way, so there is no grace period.
  if (isPaused(subscription) && now >= currentPeriodEnd) return false;

  if (status === 'past_due') return now < after(unpaidSince ?? currentPeriodEnd, GRACE_MS);
  return (status === 'active' || status === 'trialing') && now < after(currentPeriodEnd, GRACE_MS);
}

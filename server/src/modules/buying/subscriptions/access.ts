import { after, DAY } from '../../../infra/time';
import type { SellerOrderRow } from '../../orders';
import type { SubscriptionRow } from './tables';

/** How long access continues after a failed or late payment. */
const GRACE_MS = 7 * DAY;

/** Whether a subscriber has access now. `lastOrder` is their most recent paid order. */
export function hasAccess(
  subscription: Pick<SubscriptionRow, 'status' | 'cancelAt' | 'currentPeriodEnd' | 'unpaidSince'>,
  lastOrder: Pick<SellerOrderRow, 'paidAt' | 'total' | 'refunded' | 'disputed'>,
  now: Date,
): boolean {
  const { status, cancelAt, currentPeriodEnd, unpaidSince } = subscription;
  const isRefundedOrDisputed =
    lastOrder.total > 0 && lastOrder.refunded + lastOrder.disputed >= lastOrder.total;
  if (!lastOrder.paidAt || isRefundedOrDisputed || (cancelAt && cancelAt <= now)) return false;

  if (status === 'past_due') return now < after(unpaidSince ?? currentPeriodEnd, GRACE_MS);
  return (status === 'active' || status === 'trialing') && now < after(currentPeriodEnd, GRACE_MS);
}

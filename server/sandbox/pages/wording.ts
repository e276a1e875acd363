import type { Verification } from '../accounts/rows';
import type { InvoiceRow, SubscriptionRow } from '../billing/rows';
import { totalOf } from '../catalogue/lines';
import type { Line } from '../catalogue/rows';
import type { Sandbox } from '../context';
import type { DisputeRow } from '../disputes/rows';
import { formatAmount } from '../money/currencies';
import type { ChargeRow } from '../payments/rows';
import { formatDate, formatRecurrence, type Badge } from './parts';

export const VERIFICATION_BADGES: Record<Verification, Badge> = {
  new: { label: 'Details needed', tone: 'wait' },
  pending: { label: 'In review', tone: 'wait' },
  verified: { label: 'Verified', tone: 'good' },
  rejected: { label: 'Rejected', tone: 'bad' },
};

export const INVOICE_BADGES: Record<InvoiceRow['status'], Badge> = {
  paid: { label: 'Paid', tone: 'good' },
  open: { label: 'Unpaid', tone: 'wait' },
  void: { label: 'Void', tone: 'plain' },
};

export function chargeBadge({ store }: Sandbox, charge: ChargeRow): Badge {
  const { status, amount, amountRefunded, currency } = charge;
  if (status === 'failed') return { label: 'Failed', tone: 'bad' };
  if (status === 'pending') return { label: 'Pending', tone: 'wait' };
  const returned = charge.sourceTransfer ? 'Reversed' : 'Refunded';
  if (amountRefunded === amount) return { label: returned, tone: 'plain' };
  if (charge.dispute) return disputeBadge(store.disputes.follow(charge.dispute));
  if (amountRefunded > 0)
    return { label: `${returned} ${formatAmount(amountRefunded, currency)}`, tone: 'plain' };
  return { label: 'Succeeded', tone: 'good' };
}

export function disputeBadge({ isInquiry, outcome }: DisputeRow): Badge {
  if (isInquiry)
    return outcome
      ? { label: 'Inquiry closed', tone: 'plain' }
      : { label: 'Inquiry', tone: 'wait' };
  if (!outcome) return { label: 'Chargeback', tone: 'bad' };
  return { label: `Dispute ${outcome}`, tone: outcome === 'won' ? 'good' : 'bad' };
}

export function subscriptionBadge(subscription: SubscriptionRow): Badge {
  const { status, cancelAt, endedAt, isCollectionPaused } = subscription;
  if (endedAt !== null) return { label: 'Ended', tone: 'plain' };
  if (cancelAt !== null) return { label: `Cancels ${formatDate(cancelAt)}`, tone: 'wait' };
  if (isCollectionPaused) return { label: 'Collection paused', tone: 'wait' };
  if (status === 'incomplete') return { label: 'Payment pending', tone: 'wait' };
  if (status === 'past_due') return { label: 'Past due', tone: 'bad' };
  return { label: status === 'trialing' ? 'Free trial' : 'Active', tone: 'good' };
}

export function subscriptionPrice({ items, currency, recurring }: SubscriptionRow): string {
  return `${formatAmount(totalOf(items), currency)} ${formatRecurrence(recurring)}`;
}

export function nameOfLines([first, ...rest]: Line[]): string {
  const name = first?.name ?? '';
  return rest.length > 0 ? `${name} and ${rest.length} more` : name;
}

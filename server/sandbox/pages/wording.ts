import type { Verification } from '../accounts/rows';
import type { SubscriptionRow } from '../billing/rows';
import { totalOf } from '../catalogue/lines';
import type { Line } from '../catalogue/rows';
import { formatAmount } from '../money/currencies';
import { formatDate, formatRecurrence, type Badge } from './parts';

export const VERIFICATION_BADGES: Record<Verification, Badge> = {
  new: { label: 'Details needed', tone: 'wait' },
  pending: { label: 'In review', tone: 'wait' },
  verified: { label: 'Verified', tone: 'good' },
  rejected: { label: 'Rejected', tone: 'bad' },
};

export function subscriptionBadge({ status, cancelAt, endedAt }: SubscriptionRow): Badge {
  if (endedAt !== null) return { label: 'Ended', tone: 'plain' };
  if (cancelAt !== null) return { label: `Cancels ${formatDate(cancelAt)}`, tone: 'wait' };
  if (status === 'incomplete') return { label: 'Awaiting the bank', tone: 'wait' };
  if (status === 'past_due') return { label: 'Past due', tone: 'bad' };
  return { label: status === 'trialing' ? 'On trial' : 'Active', tone: 'good' };
}

export function subscriptionPrice({ items, currency, recurring }: SubscriptionRow): string {
  return `${formatAmount(totalOf(items), currency)} ${formatRecurrence(recurring)}`;
}

export function nameOfLines([first, ...rest]: Line[]): string {
  const name = first?.name ?? '';
  return rest.length > 0 ? `${name} and ${rest.length} more` : name;
}

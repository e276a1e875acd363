import { fromStripeAmount, sum } from '@markethall/shared/money';
import type Stripe from 'stripe';
import { expanded } from '../../../infra/stripe/client';
import { after, DAY, fromUnixTime, MINUTE } from '../../../infra/time';
import { intervalOf } from '../../catalogue';
import type { SubscriptionRow } from './tables';

type State = Pick<
  SubscriptionRow,
  'status' | 'planId' | 'amount' | 'interval' | 'currentPeriodEnd' | 'cancelAt' | 'endedAt'
>;

export function hasEnded({ status }: { status: string }): boolean {
  return status === 'canceled' || status === 'incomplete_expired';
}

export function stateOf(subscription: Stripe.Subscription): State {
  const { status, items, currency, cancel_at, cancel_at_period_end, ended_at } = subscription;
  const currentPeriodEnd = periodEndOf(subscription);
  const amount = sum(
    items.data.map(({ price, quantity }) => (price.unit_amount ?? 0) * (quantity ?? 1)),
  );
  // Stripe sets `cancel_at_period_end` or `cancel_at`, depending on the billing mode.
  const endOfPeriod = cancel_at_period_end ? currentPeriodEnd : null;
  return {
    status,
    planId: subscription.metadata.markethall_plan ?? null,
    amount: fromStripeAmount(amount, currency),
    interval: intervalOf(items.data[0]?.price) ?? 'month',
    currentPeriodEnd,
    cancelAt: cancel_at ? fromUnixTime(cancel_at) : endOfPeriod,
    endedAt: ended_at ? fromUnixTime(ended_at) : null,
  };
}

/** Requires `latest_invoice` to be expanded. */
export function arrearsOf(
  subscription: Stripe.Subscription,
): Pick<SubscriptionRow, 'unpaidSince' | 'paymentUrl'> {
  const invoice = expanded(subscription.latest_invoice);
  const isInArrears =
    ['past_due', 'unpaid'].includes(subscription.status) && invoice?.status === 'open';
  if (!isInArrears) return { unpaidSince: null, paymentUrl: null };
  return {
    unpaidSince: fromUnixTime(invoice.created),
    paymentUrl: invoice.hosted_invoice_url ?? null,
  };
}

/**
 * When to poll Stripe in case a webhook is missed: just after the next change is due, then at
 * growing intervals of up to a week. Requires `latest_invoice` to be expanded.
 */
export function nextCheckOf(subscription: Stripe.Subscription, now: Date): Date | null {
  const invoice = expanded(subscription.latest_invoice);
  const isBilling = invoice?.status === 'draft' || invoice?.status === 'open';
  if (hasEnded(subscription) && !isBilling) return null;

  const changeDueAt = isBilling ? fromUnixTime(invoice.created) : periodEndOf(subscription);
  const untilDue = changeDueAt.getTime() - now.getTime();
  return after(now, MINUTE + Math.min(untilDue > 0 ? untilDue : -untilDue / 2, 7 * DAY));
}

function periodEndOf({ items }: Stripe.Subscription): Date {
  return fromUnixTime(Math.min(...items.data.map((item) => item.current_period_end)));
}

import type { Subscription } from '@markethall/shared';
import type { Messages } from 'next-intl';
import type { Tone } from '@/components/ui/tone';

export interface SubscriptionState {
  key: keyof Messages['subscriptions']['states'];
  tone: Tone;
  /** The end date, or the date of the next renewal or status change. */
  date?: string;
  isOver?: boolean;
}

type Facts = Pick<
  Subscription,
  'status' | 'currentPeriodEnd' | 'cancelAt' | 'endedAt' | 'renewalsPaused'
>;

/** Maps Stripe's subscription status to the state that buyers see. */
export function subscriptionState(facts: Facts): SubscriptionState {
  const { status, currentPeriodEnd, cancelAt, endedAt } = facts;
  if (status === 'canceled' || status === 'incomplete_expired') {
    const date = endedAt ?? cancelAt ?? currentPeriodEnd;
    return { key: 'ended', tone: 'neutral', date, isOver: true };
  }
  if (status === 'past_due' || status === 'unpaid') return { key: 'paymentFailed', tone: 'bad' };
  if (cancelAt) return { key: 'cancelled', tone: 'warn', date: cancelAt };
  if (facts.renewalsPaused) return { key: 'renewalsPaused', tone: 'warn' };
  if (status === 'trialing') return { key: 'trial', tone: 'info', date: currentPeriodEnd };
  if (status === 'active') return { key: 'active', tone: 'good', date: currentPeriodEnd };
  if (status === 'paused') return { key: 'paused', tone: 'neutral' };
  return { key: 'starting', tone: 'info' };
}

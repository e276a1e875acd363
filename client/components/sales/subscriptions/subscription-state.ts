import type { Subscription } from '@markethall/shared';
import type { Messages } from 'next-intl';
import type { Tone } from '@/components/ui/tone';

export interface SubscriptionState {
  key: keyof Messages['subscriptions']['states'];
  tone: Tone;
  /** When the state began, or when it next changes. Null if Stripe has not said. */
  date: string | null;
  isOver?: boolean;
}

type Facts = Pick<
  Subscription,
  | 'status'
  | 'currentPeriodEnd'
  | 'cancelAt'
  | 'endedAt'
  | 'renewalsPaused'
  | 'renewalsPausedAt'
  | 'pausedAt'
  | 'skippedRenewalAt'
  | 'unpaidSince'
  | 'createdAt'
>;

/** Maps Stripe's subscription status to the state that buyers see. */
export function subscriptionState(facts: Facts): SubscriptionState {
  const {
    status,
    currentPeriodEnd,
    cancelAt,
    endedAt,
    pausedAt,
    skippedRenewalAt,
    renewalsPausedAt,
  } = facts;
  if (status === 'canceled' || status === 'incomplete_expired') {
    const date = endedAt ?? cancelAt ?? currentPeriodEnd;
    return { key: 'ended', tone: 'neutral', date, isOver: true };
  }
  if (status === 'past_due' || status === 'unpaid')
    return { key: 'paymentFailed', tone: 'bad', date: facts.unpaidSince };
  if (cancelAt) return { key: 'cancelled', tone: 'warn', date: cancelAt };
  if (facts.renewalsPaused) return { key: 'renewalsPaused', tone: 'warn', date: renewalsPausedAt };
  if (status === 'paused') return { key: 'paused', tone: 'neutral', date: renewalsPausedAt };
  if (pausedAt) return { key: 'paused', tone: 'neutral', date: pausedAt };
  if (skippedRenewalAt) return { key: 'skipping', tone: 'info', date: skippedRenewalAt };
  if (status === 'trialing') return { key: 'trial', tone: 'info', date: currentPeriodEnd };
  if (status === 'active') return { key: 'active', tone: 'good', date: currentPeriodEnd };
  return { key: 'starting', tone: 'info', date: facts.createdAt };
}

import type { Subscription } from '@markethall/shared';
import type { StatusLook } from '../ui/tone';

export interface SubscriptionState extends StatusLook {
  /** What happens next. `date` ends the sentence. */
  text: string;
  date?: string;
  isOver?: boolean;
}

type Facts = Pick<Subscription, 'status' | 'currentPeriodEnd' | 'cancelAt' | 'endedAt'>;

/** Stripe's status, put in a buyer's words. */
export function subscriptionState(facts: Facts): SubscriptionState {
  const { status, currentPeriodEnd, cancelAt, endedAt } = facts;
  if (status === 'canceled' || status === 'incomplete_expired') {
    return {
      label: 'Ended',
      tone: 'neutral',
      text: 'Ended on',
      date: endedAt ?? cancelAt ?? currentPeriodEnd,
      isOver: true,
    };
  }
  if (status === 'past_due' || status === 'unpaid') {
    return { label: 'Payment failed', tone: 'bad', text: 'Pay what is due to keep it going.' };
  }
  if (cancelAt) return { label: 'Cancelled', tone: 'warn', text: 'Ends on', date: cancelAt };
  if (status === 'trialing') {
    return { label: 'Free trial', tone: 'info', text: 'First payment on', date: currentPeriodEnd };
  }
  if (status === 'active')
    return { label: 'Active', tone: 'good', text: 'Renews on', date: currentPeriodEnd };
  if (status === 'paused')
    return { label: 'Paused', tone: 'neutral', text: 'You are not charged while it is paused.' };
  return { label: 'Starting', tone: 'info', text: 'It starts when the first payment clears.' };
}

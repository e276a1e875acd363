import { expect, test } from '@jest/globals';
import messages from '@/messages/en/subscriptions.json' with { type: 'json' };
import { subscriptionState } from './subscription-state';

const RUNNING = { currentPeriodEnd: 'period end', cancelAt: null, endedAt: null };

test.each([
  [{ status: 'active' }, 'Active', 'period end'],
  [{ status: 'trialing' }, 'Free trial', 'period end'],
  [{ status: 'trialing', cancelAt: 'last day' }, 'Cancelled', 'last day'],
  [{ status: 'past_due', cancelAt: 'last day', unpaidSince: 'due' }, 'Payment failed', 'due'],
  [{ status: 'canceled', cancelAt: 'last day', endedAt: 'the end' }, 'Ended', 'the end'],
  [{ status: 'active', renewalsPaused: true, renewalsPausedAt: 'then' }, 'Paused', 'then'],
  [{ status: 'active', pausedAt: 'then' }, 'Paused', 'then'],
  [{ status: 'active', skippedRenewalAt: 'next' }, 'Skipping', 'next'],
  [{ status: 'active', renewalsPaused: true, cancelAt: 'last day' }, 'Cancelled', 'last day'],
  [{ status: 'incomplete', createdAt: 'start' }, 'Pending', 'start'],
])('%j is shown as %s', (facts, label, date) => {
  const state = subscriptionState({ ...RUNNING, ...facts });
  expect([messages.states[state.key].label, state.date]).toEqual([label, date]);
});

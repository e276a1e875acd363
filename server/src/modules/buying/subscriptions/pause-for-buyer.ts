// The buyer's wish is saved, and the sync that follows pauses or resumes the subscription in Stripe.
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { messageOf, onAccount } from '../../../infra/stripe/client';
import { say } from '../../../infra/words';
import Stripe from 'stripe';
import { changeAlone, saveChange } from './change-alone';
import { isPaused } from './pause';
import type { SubscriptionRow } from './tables';

export function pauseSubscription(deps: Deps, row: SubscriptionRow): Promise<void> {
  return changeAlone(deps, row, async (current) => {
    if (current.pausedAt) return;
    requireRenewing(current);
    await saveChange(deps, current, 'paused', { pausedAt: deps.now(), skippedRenewalAt: null });
  });
}

export function skipRenewal(deps: Deps, row: SubscriptionRow): Promise<void> {
  return changeAlone(deps, row, async (current) => {
    if (current.skippedRenewalAt) return;
    requireRenewing(current);
    if (current.pausedAt) throw refusal('resumeFirst');
    await saveChange(deps, current, 'skipped', { skippedRenewalAt: current.currentPeriodEnd });
  });
}

export function endPause(deps: Deps, row: SubscriptionRow): Promise<void> {
  return changeAlone(deps, row, async (current) => {
    if (current.pausedAt ?? current.skippedRenewalAt)
      await saveChange(deps, current, 'resumed', { pausedAt: null, skippedRenewalAt: null });
  });
}

/** Renews now, because the next renewal after a skipped period can be up to a year away. */
export function restartBilling(deps: Deps, row: SubscriptionRow): Promise<void> {
  return changeAlone(deps, row, async (current, idempotencyKey) => {
    requireRenewing(current);
    if (isPaused(current))
      throw refusal(current.renewalsPaused ? 'shopUnavailable' : 'resumeFirst');
    if (!current.isPeriodSkipped) throw refusal('notSkipped');
    try {
      await deps.stripe.v1.subscriptions.update(
        current.stripeSubscriptionId,
        {
          billing_cycle_anchor: { type: 'now' },
          proration_behavior: 'none',
          payment_behavior: 'error_if_incomplete',
        },
        { ...onAccount(current.stripeAccountId), idempotencyKey },
      );
    } catch (error) {
      if (!(error instanceof Stripe.errors.StripeCardError)) throw error;
      const reason = messageOf(error);
      throw new AppError('payment_declined', say('subscriptions.restartDeclined', { reason }));
    }
  });
}

/** A pause voids open invoices, so it must not be a way out of one that is overdue. */
function requireRenewing({ status, cancelAt, currentPeriodEnd }: SubscriptionRow): void {
  if (status === 'past_due' || status === 'unpaid') throw refusal('payFirst');
  if (status !== 'active' && status !== 'trialing') throw refusal('notActive');
  if (cancelAt && cancelAt <= currentPeriodEnd) throw refusal('willNotRenew');
}

type Reason =
  'payFirst' | 'notActive' | 'willNotRenew' | 'resumeFirst' | 'shopUnavailable' | 'notSkipped';

function refusal(reason: Reason): AppError {
  return new AppError('step_not_possible', say(`subscriptions.${reason}`));
}

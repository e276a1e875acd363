import type { Cancellation } from '@markethall/shared';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { invalidField } from '../../../infra/errors';
import { toUnixTime } from '../../../infra/time';
import { say } from '../../../infra/words';
import { changeAtStripe } from './change-at-stripe';
import { voidPendingUpdate } from './pending-update';
import type { SubscriptionRow } from './tables';

export function cancelSubscription(
  deps: Deps,
  row: SubscriptionRow,
  { at = 'period_end' }: Cancellation,
): Promise<void> {
  const { subscriptions: api } = deps.stripe.v1;
  if (at !== 'now' && at !== 'period_end' && new Date(at) <= deps.now())
    throw invalidField('at', say('subscriptions.cancelInFuture'));

  return changeAtStripe(deps, row, async (id, account) => {
    // Otherwise the buyer could still pay for a plan that they will not get.
    await voidPendingUpdate(deps, await api.retrieve(id, {}, account), account);
    if (at === 'now') return api.cancel(id, {}, account);
    if (at === 'period_end') return api.update(id, { cancel_at_period_end: true }, account);
    return api.update(
      id,
      { cancel_at: toUnixTime(new Date(at)), proration_behavior: 'none' },
      account,
    );
  });
}

export function resumeSubscription(deps: Deps, row: SubscriptionRow): Promise<void> {
  const { subscriptions: api } = deps.stripe.v1;
  return changeAtStripe(deps, row, async (id, account) =>
    withdrawCancellation(deps, await api.retrieve(id, {}, account), account),
  );
}

/** A cancellation is set in one of two fields, and Stripe rejects updating both at once. */
export async function withdrawCancellation(
  { stripe }: Deps,
  { id, cancel_at_period_end }: Stripe.Subscription,
  account: Stripe.RequestOptions,
): Promise<void> {
  await stripe.v1.subscriptions.update(
    id,
    cancel_at_period_end
      ? { cancel_at_period_end: false }
      : { cancel_at: '', proration_behavior: 'none' },
    account,
  );
}

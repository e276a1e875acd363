import type { Cancellation } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Deps } from '../../infra/deps';
import { AppError, invalidField } from '../../infra/errors';
import { startWaiting } from '../../infra/jobs/sweep';
import { onAccount } from '../../infra/stripe/client';
import { toUnixTime } from '../../infra/time';
import { say } from '../../infra/words';
import { hasEnded } from './state';
import { syncSubscription } from './sync-subscription';
import { subscriptions, type SubscriptionRow } from './tables';

export function cancelSubscription(
  deps: Deps,
  row: SubscriptionRow,
  { at = 'period_end' }: Cancellation,
): Promise<void> {
  const { subscriptions: api } = deps.stripe.v1;
  if (at === 'now') return changeAtStripe(deps, row, (id, account) => api.cancel(id, {}, account));
  if (at === 'period_end')
    return changeAtStripe(deps, row, (id, account) =>
      api.update(id, { cancel_at_period_end: true }, account),
    );

  if (new Date(at) <= deps.now()) throw invalidField('at', say('subscriptions.cancelInFuture'));
  const params = { cancel_at: toUnixTime(new Date(at)), proration_behavior: 'none' } as const;
  return changeAtStripe(deps, row, (id, account) => api.update(id, params, account));
}

export function resumeSubscription(deps: Deps, row: SubscriptionRow): Promise<void> {
  const { subscriptions: api } = deps.stripe.v1;
  return changeAtStripe(deps, row, async (id, account) => {
    // A cancellation stands in either field, and Stripe takes only one of them at a time.
    const { cancel_at_period_end } = await api.retrieve(id, {}, account);
    await api.update(
      id,
      cancel_at_period_end
        ? { cancel_at_period_end: false }
        : { cancel_at: '', proration_behavior: 'none' },
      account,
    );
  });
}

/** Changes a subscription at Stripe and copies the result. If that is cut off, the sweeper does. */
export async function changeAtStripe(
  deps: Deps,
  row: SubscriptionRow,
  change: (stripeSubscriptionId: string, account: Stripe.RequestOptions) => Promise<unknown>,
): Promise<void> {
  if (hasEnded(row)) throw new AppError('step_not_possible', say('subscriptions.ended'));
  await deps.db
    .update(subscriptions)
    .set(startWaiting(deps.now()))
    .where(eq(subscriptions.id, row.id));
  await change(row.stripeSubscriptionId, onAccount(row.stripeAccountId));
  await syncSubscription(deps, row);
}

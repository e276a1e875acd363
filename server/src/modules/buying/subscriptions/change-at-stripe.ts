import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { startWaiting } from '../../../infra/jobs/sweep';
import { onAccount } from '../../../infra/stripe/client';
import { say } from '../../../infra/words';
import { hasEnded } from './state';
import { syncSubscription } from './sync-subscription';
import { subscriptions, type SubscriptionRow } from './tables';

/** Changes a subscription in Stripe and syncs the result. If interrupted, the sweeper syncs it. */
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

import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { onAccount } from '../../../infra/stripe/client';
import { getSeller } from '../../people';
import type { FirstPayment } from './first-payment';
import { isPausedByUs, pauseUpdate, voidOpenInvoices } from './pause';
import { hasEnded } from './state';
import type { SubscriptionRow } from './tables';

/**
 * Makes one change that a subscription needs in Stripe, and returns whether there was one. It is
 * part of every sync, so the sweeper makes up for a lost webhook or an interrupted request.
 */
export async function correctAtStripe(
  deps: Deps,
  row: SubscriptionRow,
  subscription: Stripe.Subscription,
  firstPayment: FirstPayment,
): Promise<boolean> {
  const { subscriptions: api } = deps.stripe.v1;
  const account = onAccount(row.stripeAccountId);
  if (hasEnded(subscription)) return false;
  if (firstPayment === 'failed') {
    await api.cancel(subscription.id, {}, account);
    return true;
  }
  // Stripe does not update an incomplete subscription. It is synced again once it has been paid.
  if (subscription.status === 'incomplete') return false;

  const { renewalsPaused } = await getSeller(deps.db, row.sellerId);
  const update = pauseUpdate(subscription, renewalsPaused);
  if (update) {
    await api.update(subscription.id, update, account);
    return true;
  }
  return isPausedByUs(subscription) && voidOpenInvoices(deps, subscription.id, account);
}

import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { onAccount } from '../../../infra/stripe/client';
import { getSeller } from '../../people';
import { isChanging } from './change-lease';
import { endDiscount } from './discount';
import type { FirstPayment } from './first-payment';
import { causeOfPause, pauseUpdate, voidOpenInvoices } from './pause';
import { voidPendingUpdate } from './pending-update';
import { planOf } from './plans';
import { hasEnded } from './state';
import { type SubscriptionRow, subscriptions } from './tables';

/**
 * Makes one change that a subscription needs in Stripe, and returns whether there was one. It is
 * part of every sync, so the sweeper makes up for a lost webhook or an interrupted request.
 */
export async function correctAtStripe(
  deps: Deps,
  id: string,
  subscription: Stripe.Subscription,
  { firstPayment, isPeriodPaidBack }: { firstPayment: FirstPayment; isPeriodPaidBack: boolean },
): Promise<boolean> {
  const { subscriptions: api } = deps.stripe.v1;
  const { db, now } = deps;
  const row = onlyRow(await db.select().from(subscriptions).where(eq(subscriptions.id, id)));
  const account = onAccount(row.stripeAccountId);
  if (hasEnded(subscription)) return false;
  if (firstPayment === 'failed') {
    await api.cancel(subscription.id, {}, account);
    return true;
  }
  // Stripe does not update an incomplete subscription. It is synced again once it has been paid.
  if (subscription.status === 'incomplete') return false;

  if (await endDiscount(deps, row, subscription)) return true;

  const { renewalsPaused } = await getSeller(db, row.sellerId);
  const update =
    pauseUpdate(row, subscription, renewalsPaused) ??
    (isChanging(row, now()) ? null : feeUpdate(row, subscription));
  if (update) {
    await api.update(subscription.id, update, account);
    return true;
  }
  // Its invoice credits unused time whose money the buyer has had back.
  if (subscription.pending_update && isPeriodPaidBack && row.plans.at(-1)?.isProrated !== false) {
    await voidPendingUpdate(deps, subscription, account);
    return true;
  }
  return causeOfPause(subscription) !== null && voidOpenInvoices(deps, subscription.id, account);
}

/** A pending update cannot hold the application fee, so the fee follows the plan that applies. */
function feeUpdate(
  row: SubscriptionRow,
  { metadata, application_fee_percent }: Stripe.Subscription,
): Stripe.SubscriptionUpdateParams | null {
  const { id, feePercent } = planOf(row, metadata.markethall_plan);
  // A restored backup may not have the plan.
  const isKnown = id === (metadata.markethall_plan ?? id);
  if (!isKnown || feePercent === undefined || feePercent === (application_fee_percent ?? 0))
    return null;
  return { application_fee_percent: feePercent };
}

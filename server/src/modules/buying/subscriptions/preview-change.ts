import type { PlanPreview } from '@markethall/shared';
import { fromStripeAmount } from '@markethall/shared/money';
import type Stripe from 'stripe';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { onAccount } from '../../../infra/stripe/client';
import { after, fromUnixTime, MINUTE, toUnixTime } from '../../../infra/time';
import { say } from '../../../infra/words';
import { isPaidAfresh, wholePeriodLines } from './invoice-kind';
import { billingOf, itemsOf } from './plan-update';
import { type NewPlan, planOf } from './plans';
import { stateOf } from './state';
import type { SubscriptionRow } from './tables';

const PREVIEW_LIFETIME_MS = 30 * MINUTE;

/**
 * Fixes the time from which a change is prorated: now, or the time of its preview. That cannot be
 * before the last change, or Stripe would credit time that the current plan was not charged for.
 */
export function withProrationDate(
  { now }: Deps,
  row: SubscriptionRow,
  { status, items }: Stripe.Subscription,
  plan: NewPlan,
  previewedAt?: string,
): NewPlan {
  if (!plan.isProrated || status === 'trialing') return plan;
  const { current_period_start: start, current_period_end: end } = onlyRow(items.data);
  const floor = Math.max(start, planOf(row, row.planId).prorationDate ?? 0);
  const inPeriod = (time: Date): number => Math.min(Math.max(toUnixTime(time), floor), end);

  const latest = inPeriod(now());
  const prorationDate = previewedAt ? toUnixTime(new Date(previewedAt)) : latest;
  if (prorationDate > latest || prorationDate < inPeriod(after(now(), -PREVIEW_LIFETIME_MS)))
    throw new AppError('price_changed', say('subscriptions.previewExpired'));
  return { ...plan, prorationDate };
}

export async function previewChange(
  deps: Deps,
  row: SubscriptionRow,
  subscription: Stripe.Subscription,
  plan: NewPlan,
): Promise<PlanPreview> {
  const { stripe, currency } = deps;
  const { prorationDate } = plan;
  const billing = billingOf(subscription, plan);
  const unbilled = {
    amountDue: 0,
    credit: Math.max(0, -row.balance),
    startsNewPeriod: Boolean(billing.billing_cycle_anchor),
    shipsNow: false,
    renewsAt: stateOf(subscription).currentPeriodEnd.toISOString(),
    prorationDate: prorationDate ? fromUnixTime(prorationDate).toISOString() : null,
  };
  if (!prorationDate && !unbilled.startsNewPeriod) return unbilled;

  const invoice = await stripe.v1.invoices.createPreview(
    {
      subscription: subscription.id,
      subscription_details: { ...billing, items: itemsOf(deps, row, subscription, plan) },
    },
    onAccount(row.stripeAccountId),
  );
  const [newPeriod] = wholePeriodLines(invoice);
  return {
    ...unbilled,
    amountDue: fromStripeAmount(invoice.amount_due, currency),
    credit: fromStripeAmount(Math.max(0, -invoice.total - invoice.starting_balance), currency),
    shipsNow:
      plan.terms.isPhysical &&
      unbilled.startsNewPeriod &&
      (!plan.isProrated || isPaidAfresh(invoice)),
    ...(newPeriod && { renewsAt: fromUnixTime(newPeriod.period.end).toISOString() }),
  };
}

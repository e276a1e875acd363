// A subscription's coupon is priced into its plan, as a coupon is into any order, so Stripe has no
// coupon of its own. When the discount is used up, the price and the application fee change together.
import type { Subscription, SubscriptionCoupon } from '@markethall/shared';
import type Stripe from 'stripe';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { expanded, onAccount } from '../../../infra/stripe/client';
import { fromUnixTime, monthsAfter } from '../../../infra/time';
import { priceOf } from './plan-update';
import { type Plan, type PlanDiscount, planOf, regularIdOf } from './plans';
import { stateOf } from './state';
import type { SubscriptionRow } from './tables';

/** A free trial does not count towards a coupon's months. */
export function startDiscount(
  coupon: SubscriptionCoupon,
  { trial_end, start_date }: Stripe.Subscription,
): PlanDiscount {
  const { durationInMonths: months } = coupon;
  const endsAt = months ? monthsAfter(fromUnixTime(trial_end ?? start_date), months) : null;
  return { ...coupon, endsAt: endsAt?.toISOString() ?? null };
}

export function describeDiscount({ discount, regular }: Plan): Subscription['discount'] {
  if (!discount || !regular) return null;
  const { code, duration, endsAt } = discount;
  return { code, duration, endsAt, regularAmount: regular.amounts.total };
}

/**
 * Moves to the regular price once the last discounted invoice has been issued, and returns whether
 * it did. Nothing is prorated, and Stripe goes on crediting unused time at the price that it billed.
 * Requires `latest_invoice` to be expanded.
 */
export async function endDiscount(
  deps: Deps,
  row: SubscriptionRow,
  subscription: Stripe.Subscription,
): Promise<boolean> {
  const planId = subscription.metadata.markethall_plan;
  const { id, discount, regular, interval } = planOf(row, planId);
  // A restored backup may not have the plan.
  if (!discount || !regular || !interval || id !== (planId ?? id)) return false;
  if (subscription.pending_update || !isUsedUp(discount, subscription)) return false;

  // A change of plan replaces the item, so this cannot overwrite one that has just been made.
  const { id: itemId } = onlyRow(subscription.items.data);
  const price_data = priceOf(deps, row, { interval }, regular.amounts.total);
  await deps.stripe.v1.subscriptions.update(
    subscription.id,
    {
      items: [{ id: itemId, price_data, quantity: 1 }],
      proration_behavior: 'none',
      application_fee_percent: regular.feePercent,
      metadata: { markethall_plan: regularIdOf(id) },
    },
    { ...onAccount(row.stripeAccountId), idempotencyKey: regularIdOf(id) },
  );
  return true;
}

function isUsedUp({ duration, endsAt }: PlanDiscount, subscription: Stripe.Subscription): boolean {
  const { status } = expanded(subscription.latest_invoice) ?? {};
  // A draft would take the new fee and name the new plan when it is finalised.
  if (subscription.status === 'trialing' || status === 'draft') return false;
  // A skipped period's invoice is void, and is not the first payment.
  if (duration === 'once') return status !== 'void';
  return endsAt !== null && stateOf(subscription).currentPeriodEnd >= new Date(endsAt);
}

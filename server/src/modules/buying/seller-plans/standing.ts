import { PLAN_GRACE_DAYS } from '@markethall/shared';
import type Stripe from 'stripe';
import { idOf } from '../../../infra/stripe/client';
import { after, DAY } from '../../../infra/time';
import type { SellerRow } from '../../people';
import { hasEnded, nextCheckOf, stateOf } from '../subscriptions/state';
import { termsIdOf } from './stripe-catalogue';
import type { PlanStatus, PlanSubscriptionRow } from './tables';

export interface AtStripe {
  /** With `latest_invoice` expanded. */
  subscription: Stripe.Subscription;
  /** Newest first. */
  invoices: Stripe.Invoice[];
}

/** Such a shop must not be charged. One that only awaits approval may get ready to sell. */
export function isBarred({ approval }: SellerRow): boolean {
  return approval === 'suspended' || approval === 'declined';
}

/** Whether the shop gets its plan's commission and product limit. */
export function hasPlanTerms({ status }: PlanSubscriptionRow): boolean {
  return status === 'active' || status === 'past_due';
}

/** Works out a subscription's row from what Stripe says about it. */
export function standingOf(
  before: PlanSubscriptionRow,
  atStripe: AtStripe,
  now: Date,
): Partial<PlanSubscriptionRow> {
  const { subscription, invoices } = atStripe;
  // The grace period runs from when the seller is told, and a second failed invoice does not extend it.
  const graceEnd = before.graceEndsAt ?? after(now, PLAN_GRACE_DAYS * DAY);
  const status = statusOf(atStripe, before.status !== 'lapsed' && now < graceEnd);
  const isOverdue = status === 'past_due' || status === 'lapsed';
  const pending = status === 'ended' ? null : subscription.pending_update;
  const unpaid = isOverdue || pending ? invoices.find((one) => one.status === 'open') : undefined;

  const { currentPeriodEnd, cancelAt } = stateOf(subscription);
  const nextCheck = nextCheckOf(subscription, now);
  const isGraceNext = status === 'past_due' && !(nextCheck && nextCheck < graceEnd);
  return {
    status,
    stripeSubscriptionId: subscription.id,
    stripeCustomerId: idOf(subscription.customer),
    termsId: termsIdOf(subscription.items.data) ?? before.termsId,
    pendingTermsId: termsIdOf(pending?.subscription_items) ?? null,
    currentPeriodEnd,
    cancelAt,
    graceEndsAt: isOverdue ? graceEnd : null,
    invoiceUrl: unpaid?.hosted_invoice_url ?? null,
    nextCheckAt: isGraceNext ? graceEnd : nextCheck,
  };
}

function statusOf({ subscription, invoices }: AtStripe, isWithinGrace: boolean): PlanStatus {
  if (hasEnded(subscription)) return 'ended';
  // Stripe can call a subscription active before any money has arrived.
  if (!invoices.some(({ status }) => status === 'paid')) return 'awaiting_payment';
  if (subscription.status === 'active' || subscription.status === 'trialing') return 'active';
  return isWithinGrace ? 'past_due' : 'lapsed';
}

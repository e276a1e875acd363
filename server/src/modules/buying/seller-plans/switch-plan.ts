import type {
  SellerPlan,
  SellerPlanChoice,
  SellerPlanQuote,
  SellerPlanSwitch,
} from '@markethall/shared';
import { fromStripeAmount } from '@markethall/shared/money';
import type Stripe from 'stripe';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { expanded, listAll } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';
import { readerFormat, say } from '../../../infra/words';
import { getSeller } from '../../people';
import { withLease } from '../subscriptions/change-lease';
import { findInvoiceIntent, isRefundedOrDisputed } from '../subscriptions/invoice-payment';
import { changeAtStripe } from './manage';
import { getChosenPlan } from './plans';
import type { RunningRow } from './queries';
import { ensureStripePrice, termsIdOf } from './stripe-catalogue';
import { requireInGoodStanding } from './subscribe';
import { sellerPlanSubscriptions as subscriptions } from './tables';

interface Update {
  items: { id: string; price: string }[];
  proration_behavior: 'always_invoice';
  billing_cycle_anchor?: { type: 'now' };
}

export async function quoteSwitch(
  deps: Deps,
  row: RunningRow,
  choice: SellerPlanChoice,
): Promise<SellerPlanQuote> {
  const plan = await getChosenPlan(deps.db, choice);
  const subscription = await deps.stripe.v1.subscriptions.retrieve(row.stripeSubscriptionId);
  return quote(deps, subscription, await updateFor(deps, subscription, plan));
}

/**
 * Moves a shop to another plan, and charges the difference now. If the card is declined or needs
 * 3-D Secure, Stripe keeps the change pending until the seller pays its invoice.
 */
export async function switchPlan(
  deps: Deps,
  row: RunningRow,
  { expectedAmount, ...choice }: SellerPlanSwitch,
): Promise<void> {
  const { db, stripe, currency } = deps;
  requireInGoodStanding(await getSeller(db, row.sellerId));
  const plan = await getChosenPlan(db, choice);

  await withLease(deps, subscriptions, row.id, (idempotencyKey) =>
    changeAtStripe(deps, row, async (subscription) => {
      // An earlier request may have succeeded although its response was lost.
      const { items, pending_update: pending } = subscription;
      if (termsIdOf(pending?.subscription_items ?? items.data) === plan.termsId) return;

      const update = await updateFor(deps, subscription, plan);
      const { amountDue } = await quote(deps, subscription, update);
      if (amountDue > (expectedAmount ?? amountDue)) {
        const amount = readerFormat().money(amountDue, currency);
        throw new AppError('price_changed', say('sellerPlans.costChanged', { amount }));
      }
      await stripe.v1.subscriptions.update(
        subscription.id,
        { ...update, payment_behavior: 'pending_if_incomplete' },
        { idempotencyKey },
      );
    }),
  );
}

async function updateFor(
  deps: Deps,
  { id, status, cancel_at, pending_update, items }: Stripe.Subscription,
  plan: SellerPlan,
): Promise<Update> {
  // Stripe would credit unused time that an overdue shop has not paid for.
  if (status !== 'active' || pending_update)
    throw new AppError('step_not_possible', say('sellerPlans.payFirst'));
  if (cancel_at !== null) throw new AppError('step_not_possible', say('sellerPlans.resumeFirst'));

  const item = onlyRow(items.data);
  if (await isPeriodPaidBack(deps, id, item))
    throw new AppError('step_not_possible', say('sellerPlans.paidBack'));
  const startsNewPeriod = item.price.recurring?.interval !== plan.interval;
  return {
    items: [{ id: item.id, price: await ensureStripePrice(deps, plan) }],
    proration_behavior: 'always_invoice',
    ...(startsNewPeriod && { billing_cycle_anchor: { type: 'now' } }),
  };
}

/** Stripe would credit the unused time, although the shop has already had that money back. */
async function isPeriodPaidBack(
  deps: Deps,
  subscription: string,
  { current_period_end: end }: Stripe.SubscriptionItem,
): Promise<boolean> {
  const paid = await listAll(
    deps.stripe.v1.invoices.list({ subscription, status: 'paid', limit: 100 }),
  );
  for (const { id, lines } of paid) {
    if (!lines.data.some(({ period }) => period.end >= end)) continue;
    const intent = await findInvoiceIntent(deps, id, {});
    if (isRefundedOrDisputed(expanded(intent?.latest_charge))) return true;
  }
  return false;
}

async function quote(
  { stripe, currency }: Deps,
  { id, items }: Stripe.Subscription,
  update: Update,
): Promise<SellerPlanQuote> {
  const { amount_due, total, starting_balance, lines } = await stripe.v1.invoices.createPreview({
    subscription: id,
    subscription_details: update,
  });
  // The line for the new plan covers the time until it is next billed.
  const charged = lines.data.findLast(({ amount }) => amount > 0);
  return {
    amountDue: fromStripeAmount(amount_due, currency),
    carriedOver: fromStripeAmount(total + starting_balance - amount_due, currency),
    renewsAt: fromUnixTime(
      charged?.period.end ?? onlyRow(items.data).current_period_end,
    ).toISOString(),
  };
}

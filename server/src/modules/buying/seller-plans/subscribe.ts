import type { Link, SellerPlanChoice } from '@markethall/shared';
import { and, eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { startWaiting } from '../../../infra/jobs/sweep';
import { isRefusal } from '../../../infra/stripe/client';
import { prefilledEmail, sessionDefaults } from '../../../infra/stripe/sessions';
import { after, HOUR, toUnixTime } from '../../../infra/time';
import { say } from '../../../infra/words';
import { dashboardUrl, getSeller, type SellerRow } from '../../people';
import { getChosenPlan } from './plans';
import { findCurrent, findCustomer } from './queries';
import { isBarred } from './standing';
import { ensureStripePrice } from './stripe-catalogue';
import { endIfWithoutPage, syncPlanSubscription } from './sync';
import { type PlanSubscriptionRow, sellerPlanSubscriptions as subscriptions } from './tables';

/** Opens a payment page. A shop has only one that can be paid, so it cannot subscribe twice. */
export async function subscribe(
  deps: Deps,
  sellerId: string,
  choice: SellerPlanChoice,
): Promise<Link> {
  const { db, now } = deps;
  const seller = await getSeller(db, sellerId);
  requireInGoodStanding(seller);
  const plan = await getChosenPlan(db, choice);
  const price = await ensureStripePrice(deps, plan);

  const earlier = await findCurrent(db, sellerId);
  if (earlier) await closePaymentPage(deps, earlier);
  const [row] = await db
    .insert(subscriptions)
    .values({
      id: newId('shopplan'),
      sellerId,
      termsId: plan.termsId,
      createdAt: now(),
      ...startWaiting(now()),
    })
    .onConflictDoNothing()
    .returning();
  if (!row) throw await explainConflict(db, sellerId);

  const { id: stripeSessionId, url } = await createSession(deps, row, seller, price);
  const { rowCount } = await db
    .update(subscriptions)
    .set({ stripeSessionId })
    .where(and(eq(subscriptions.id, row.id), eq(subscriptions.status, 'awaiting_payment')));
  // Another request has replaced this one, so its page must stay unknown.
  if (!rowCount || !url) throw await explainConflict(db, sellerId);
  return { url };
}

export function requireInGoodStanding(seller: SellerRow): void {
  if (isBarred(seller)) throw new AppError('step_not_possible', say('sellerPlans.cannotSell'));
}

export function returnUrlOf(deps: Deps, sellerId: string): string {
  return dashboardUrl(deps, sellerId, '/plan');
}

/** Ends the row if its page is still unpaid. Otherwise it only syncs the subscription. */
export async function closePaymentPage(deps: Deps, row: PlanSubscriptionRow): Promise<void> {
  if (!row.stripeSessionId) return void (await endIfWithoutPage(deps.db, row.id));
  if (!row.stripeSubscriptionId) {
    await deps.stripe.v1.checkout.sessions.expire(row.stripeSessionId).catch((error: unknown) => {
      // Stripe refuses if the page has just been paid or has already expired.
      if (!isRefusal(error)) throw error;
    });
  }
  await syncPlanSubscription(deps, row);
}

async function createSession(
  deps: Deps,
  row: PlanSubscriptionRow,
  seller: SellerRow,
  price: string,
): Promise<Stripe.Checkout.Session> {
  const metadata = { markethall_seller: seller.id, markethall_plan_subscription: row.id };
  const params: Stripe.Checkout.SessionCreateParams = {
    ...sessionDefaults(),
    mode: 'subscription',
    line_items: [{ price, quantity: 1 }],
    // A bank debit can fail days later, and Stripe then leaves the subscription active.
    allowed_payment_method_types: ['card'],
    expires_at: toUnixTime(after(row.createdAt, HOUR)),
    success_url: returnUrlOf(deps, seller.id),
    cancel_url: returnUrlOf(deps, seller.id),
    metadata,
    subscription_data: { description: seller.name, metadata },
  };
  const { sessions } = deps.stripe.v1.checkout;

  const customer = await findCustomer(deps.db, seller.id);
  try {
    if (customer) return await sessions.create({ ...params, customer }, { idempotencyKey: row.id });
  } catch (error) {
    // The Customer may have been deleted in the Stripe Dashboard.
    if (!isRefusal(error) || error.param !== 'customer') throw error;
  }
  return sessions.create(
    { ...params, customer_email: prefilledEmail(seller.email) },
    { idempotencyKey: `${row.id}-new-customer` },
  );
}

async function explainConflict(db: Queryable, sellerId: string): Promise<AppError> {
  return (await findCurrent(db, sellerId))?.stripeSubscriptionId
    ? new AppError('already_subscribed', say('sellerPlans.alreadySubscribed'))
    : new AppError('request_in_progress', say('sellerPlans.inProgress'));
}

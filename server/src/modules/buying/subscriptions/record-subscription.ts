import { eq, sql } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { newId } from '../../../infra/ids';
import { startWaiting } from '../../../infra/jobs/sweep';
import { idOf } from '../../../infra/stripe/client';
import { fromUnixTime } from '../../../infra/time';
import { variants } from '../../catalogue';
import { orderItems, orders, payments, type RecurringTerms, sellerOrders } from '../../orders';
import { startDiscount } from './discount';
import { subscriptionEvents } from './events';
import { readFirstPayment, statusOf } from './first-payment';
import { derivePlan } from './plans';
import { stateOf } from './state';
import { checkSubscriptionJob } from './sync-subscription';
import { subscriptions } from './tables';
import { termsAgreedIn } from './terms';

/** Records the subscription that a checkout created, unless it is already recorded. */
export async function recordSubscription(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
  subscription: Stripe.Subscription,
): Promise<void> {
  const rows = await tx
    .select({
      // Never null here: subscribers are signed in, and subscriptions use direct charges.
      buyerId: sql<string>`${orders.buyerId}`,
      stripeAccountId: sql<string>`${payments.stripeAccountId}`,
      sellerId: sellerOrders.sellerId,
      sellerOrderId: sellerOrders.id,
      productId: variants.productId,
      item: orderItems,
      order: orders,
      sellerOrder: sellerOrders,
      recurring: sql<RecurringTerms>`${sellerOrders.recurring}`,
    })
    .from(payments)
    .innerJoin(orders, eq(orders.id, payments.orderId))
    .innerJoin(sellerOrders, eq(sellerOrders.paymentId, payments.id))
    .innerJoin(orderItems, eq(orderItems.sellerOrderId, sellerOrders.id))
    .innerJoin(variants, eq(variants.id, orderItems.variantId))
    .where(eq(payments.id, paymentId));
  const { item, order, sellerOrder, recurring, ...origin } = onlyRow(rows);
  const { variantId, variantTitle, sku, unitPrice, interval } = item;
  const terms = termsAgreedIn({ order, sellerOrder, item });
  const { coupon, ...amounts } = recurring;
  const plan = {
    id: newId('plan'),
    variantId,
    variantTitle,
    sku,
    unitPrice,
    interval,
    amounts,
    terms,
  };
  const discounted = coupon &&
    interval && { interval, terms, discount: startDiscount(coupon, subscription) };
  const createdAt = fromUnixTime(subscription.created);

  const [added] = await tx
    .insert(subscriptions)
    .values({
      id: newId('subscription'),
      ...origin,
      lastSellerOrderId: origin.sellerOrderId,
      plans: [discounted ? derivePlan(plan, discounted, origin.sellerId, deps.currency) : plan],
      stripeSubscriptionId: subscription.id,
      stripeCustomerId: idOf(subscription.customer),
      ...stateOf(subscription),
      status: statusOf(subscription, await readFirstPayment(tx, origin.sellerOrderId)),
      createdAt,
      recoversCreditFrom: createdAt,
      ...startWaiting(deps.now()),
    })
    .onConflictDoNothing()
    .returning();
  if (added) await publish(deps, tx, subscriptionEvents(added));

  // Sync now: its events were ignored until it had a row, or its first invoice was still pending.
  const known = await tx
    .select({ id: subscriptions.id })
    .from(subscriptions)
    .where(eq(subscriptions.stripeSubscriptionId, subscription.id));
  await deps.jobs.enqueue(tx, checkSubscriptionJob, onlyRow(known));
}

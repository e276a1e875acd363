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
import { type Amounts, orderItems, orders, payments, sellerOrders } from '../../orders';
import { subscriptionEvents } from './events';
import { stateOf } from './state';
import { checkSubscriptionJob } from './sync-subscription';
import { subscriptions } from './tables';

/** Records the subscription that a payment's page has started, unless it is known already. */
export async function recordSubscription(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
  subscription: Stripe.Subscription,
): Promise<void> {
  const rows = await tx
    .select({
      // Only someone who is signed in can subscribe, and always on the seller's own account.
      buyerId: sql<string>`${orders.buyerId}`,
      stripeAccountId: sql<string>`${payments.stripeAccountId}`,
      sellerId: sellerOrders.sellerId,
      sellerOrderId: sellerOrders.id,
      productId: variants.productId,
      item: orderItems,
      amounts: sql<Amounts>`${sellerOrders.recurring}`,
    })
    .from(payments)
    .innerJoin(orders, eq(orders.id, payments.orderId))
    .innerJoin(sellerOrders, eq(sellerOrders.paymentId, payments.id))
    .innerJoin(orderItems, eq(orderItems.sellerOrderId, sellerOrders.id))
    .innerJoin(variants, eq(variants.id, orderItems.variantId))
    .where(eq(payments.id, paymentId));
  const { item, amounts, ...origin } = onlyRow(rows);
  const { variantId, variantTitle, sku, unitPrice, interval } = item;

  const [added] = await tx
    .insert(subscriptions)
    .values({
      id: newId('subscription'),
      ...origin,
      lastSellerOrderId: origin.sellerOrderId,
      plans: [{ id: newId('plan'), variantId, variantTitle, sku, unitPrice, interval, amounts }],
      stripeSubscriptionId: subscription.id,
      stripeCustomerId: idOf(subscription.customer),
      ...stateOf(subscription),
      createdAt: fromUnixTime(subscription.created),
      ...startWaiting(deps.now()),
    })
    .onConflictDoNothing()
    .returning();
  if (added) await publish(deps, tx, subscriptionEvents(added));

  // Its events were passed over while there was no row for them, or its first invoice was awaited.
  const known = await tx
    .select({ id: subscriptions.id })
    .from(subscriptions)
    .where(eq(subscriptions.stripeSubscriptionId, subscription.id));
  await deps.jobs.enqueue(tx, checkSubscriptionJob, onlyRow(known));
}

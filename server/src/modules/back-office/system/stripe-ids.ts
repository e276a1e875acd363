import { sql, type SQL } from 'drizzle-orm';
import { subscriptions } from '../../buying';
import { disputes, refunds, transfers } from '../../money';
import { payments, sellerOrders } from '../../orders';

export function looksLikeStripeId(term: string): boolean {
  return /^(acct|ch|cs|dp|du|in|pi|py|pyr|re|sub|tr|trr)_\w{8,}$/.test(term);
}

/**
 * Matches seller orders by the Stripe id of a payment, refund, dispute, transfer or subscription.
 */
export function isSellerOrderKnownAs(stripeId: string): SQL {
  const paymentIds = sql`
    select id from ${payments} where ${stripeId} in
      (stripe_session_id, stripe_intent_id, stripe_charge_id, stripe_invoice_id)
    union all select payment_id from ${disputes} where stripe_dispute_id = ${stripeId}`;
  return sql`${sellerOrders.id} = any(array(
    select id from ${sellerOrders} where payment_id = any(array(${paymentIds}))
    union all select seller_order_id from ${refunds} where stripe_refund_id = ${stripeId}
    union all select seller_order_id from ${transfers} where stripe_id = ${stripeId}
    union all select seller_order_id from ${subscriptions}
      where stripe_subscription_id = ${stripeId}))`;
}

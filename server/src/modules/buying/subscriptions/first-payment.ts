// Stripe can call a subscription active while its first bank debit is pending, and leaves it active
// if the debit fails. We treat it as started only once an invoice has been paid.
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { payments, sellerOrders } from '../../orders';
import { hasEnded } from './state';

export type FirstPayment = 'pending' | 'paid' | 'failed';

export async function readFirstPayment(
  db: Queryable,
  sellerOrderId: string,
): Promise<FirstPayment> {
  const { status } = onlyRow(
    await db
      .select({ status: payments.status })
      .from(sellerOrders)
      .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
      .where(eq(sellerOrders.id, sellerOrderId)),
  );
  return status === 'paid' || status === 'failed' ? status : 'pending';
}

export function statusOf(subscription: Stripe.Subscription, firstPayment: FirstPayment): string {
  if (firstPayment === 'paid') return subscription.status;
  if (!hasEnded(subscription)) return 'incomplete';
  return firstPayment === 'failed' ? 'incomplete_expired' : subscription.status;
}

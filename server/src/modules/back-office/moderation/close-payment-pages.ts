import { and, eq, exists, isNotNull, or } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { isRefusal } from '../../../infra/stripe/client';
import { MINUTE } from '../../../infra/time';
import { syncPayment } from '../../buying';
import { products, variants } from '../../catalogue';
import { onPaymentAccount } from '../../money';
import { orderItems, type PaymentRow, payments, sellerOrders } from '../../orders';
import { sellers } from '../../people';

/**
 * The job runs twice, as a checkout started just before a suspension can open its page after it.
 */
const RECHECK_DELAY_MS = MINUTE;

export async function queuePageClosing({ jobs }: Deps, db: Queryable): Promise<void> {
  await jobs.enqueue(db, closePaymentPagesJob, undefined);
  await jobs.enqueue(db, closePaymentPagesJob, undefined, { delayMs: RECHECK_DELAY_MS });
}

/** Expires every open Checkout Session that includes a suspended product or shop. */
export const closePaymentPagesJob: Job = {
  name: 'moderation.close-payment-pages',
  title: 'moderation',
  async run(deps) {
    // An error on one Stripe account must not leave the remaining sessions open.
    const failures: unknown[] = [];
    for (const payment of await findOpenPages(deps.db)) {
      await closePage(deps, payment).catch((error: unknown) => failures.push(error));
    }
    if (failures.length > 0) throw failures[0];
  },
};

function findOpenPages(db: Queryable): Promise<PaymentRow[]> {
  const isSuspended = or(eq(sellers.approval, 'suspended'), eq(products.approval, 'suspended'));
  const suspendedItems = db
    .select({ id: orderItems.id })
    .from(sellerOrders)
    .innerJoin(sellers, eq(sellers.id, sellerOrders.sellerId))
    .innerJoin(orderItems, eq(orderItems.sellerOrderId, sellerOrders.id))
    .innerJoin(variants, eq(variants.id, orderItems.variantId))
    .innerJoin(products, eq(products.id, variants.productId))
    .where(and(eq(sellerOrders.paymentId, payments.id), isSuspended));
  // The `nextCheckAt` condition lets the query use the index of pending payments.
  const isOpen = and(isNotNull(payments.nextCheckAt), eq(payments.status, 'awaiting_payment'));
  return db
    .select()
    .from(payments)
    .where(and(isOpen, exists(suspendedItems)));
}

async function closePage(deps: Deps, payment: PaymentRow): Promise<void> {
  if (!payment.stripeSessionId) return;
  try {
    await deps.stripe.v1.checkout.sessions.expire(
      payment.stripeSessionId,
      {},
      onPaymentAccount(payment),
    );
  } catch (error) {
    // Stripe refuses if the session has just been paid or has already expired.
    if (!isRefusal(error)) throw error;
  }
  await syncPayment(deps, payment);
}

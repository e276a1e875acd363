import { toStripeAmount } from '@markethall/shared/money';
import { and, eq } from 'drizzle-orm';
import Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { toStore } from '../../../infra/stored-words';
import { isRefusal, isStoredFailure } from '../../../infra/stripe/client';
import type { MessageKey } from '../../../infra/words';
import { getPayment, lockPayment, onPaymentAccount } from '../../orders';
import { advanceRefund } from './advance-refund';
import { applyStripeRefund } from './apply-refund';
import { getRefund } from './queries';
import { type RefundRow, refunds } from './tables';

const REFUSALS: Partial<Record<string, MessageKey>> = {
  charge_disputed: 'refunds.failures.disputed',
  charge_already_refunded: 'refunds.failures.alreadyRefunded',
  balance_insufficient: 'refunds.failures.balanceIsLow',
};

export async function sendRefund(deps: Deps, refund: RefundRow): Promise<void> {
  const { db, stripe, currency } = deps;
  const payment = await getPayment(db, refund.paymentId);
  const params: Stripe.RefundCreateParams = {
    charge: payment.stripeChargeId ?? undefined,
    amount: toStripeAmount(refund.amount, currency),
    reason:
      refund.reason === 'fraudulent' || refund.reason === 'duplicate'
        ? refund.reason
        : 'requested_by_customer',
    metadata: { markethall_refund: refund.id, markethall_sale: refund.sellerOrderId },
  };

  try {
    const sent = await stripe.v1.refunds.create(params, {
      ...onPaymentAccount(payment),
      idempotencyKey: refund.spentKeys > 0 ? `${refund.id}-${refund.spentKeys}` : refund.id,
    });
    await applyStripeRefund(deps, payment.id, sent);
  } catch (error) {
    if (isStoredFailure(error)) {
      await db
        .update(refunds)
        .set({ spentKeys: refund.spentKeys + 1 })
        .where(and(eq(refunds.id, refund.id), eq(refunds.spentKeys, refund.spentKeys)));
    }
    const { StripeCardError, StripePermissionError } = Stripe.errors;
    const isFinal =
      isRefusal(error) ||
      error instanceof StripeCardError ||
      error instanceof StripePermissionError;
    if (!isFinal) throw error;
    await markRefused(deps, refund, error);
  }
}

function markRefused(
  deps: Deps,
  { id, paymentId }: RefundRow,
  err: Stripe.errors.StripeError,
): Promise<void> {
  deps.log.warn({ err, refundId: id }, 'Stripe refused a refund');
  const failure = toStore(REFUSALS[err.code ?? ''] ?? 'refunds.failures.refused');
  return deps.db.transaction(async (tx) => {
    const lockedPayment = await lockPayment(tx, paymentId);
    const refund = await getRefund(tx, id);
    if (refund.status !== 'sending') return;
    await advanceRefund(deps, tx, lockedPayment, refund, {
      status: 'failed',
      isDebited: false,
      failure,
      at: deps.now(),
    });
  });
}

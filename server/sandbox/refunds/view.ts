import type Stripe from 'stripe';
import { nulls } from '../api/wire';
import type { Sandbox } from '../context';
import { applicationOf } from '../payments/views';
import type { RefundRow } from './rows';

export function renderRefund(refund: RefundRow, { store }: Sandbox): Stripe.Refund {
  const { customer, paymentIntent } = store.charges.follow(refund.charge);
  const { status, failureBalanceTransaction } = refund;
  return {
    id: refund.id,
    object: 'refund',
    amount: refund.amount,
    application: applicationOf(refund.owner),
    balance_transaction: refund.balanceTransaction,
    charge: refund.charge,
    created: refund.created,
    currency: refund.currency,
    customer,
    ...(failureBalanceTransaction && { failure_balance_transaction: failureBalanceTransaction }),
    ...(status === 'failed' && {
      failure_reason: refund.failureReason ?? 'expired_or_canceled_card',
    }),
    metadata: refund.metadata,
    payment_intent: paymentIntent,
    ...(status === 'pending' && {
      pending_reason: refund.awaiting === 'funds' ? 'insufficient_funds' : 'processing',
    }),
    reason: refund.reason,
    source_transfer_reversal: refund.sourceReversal,
    status,
    ...nulls('customer_account payment_method receipt_number transfer_reversal'),
  };
}

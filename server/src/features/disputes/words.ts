import type { DisputeStatus } from '@markethall/shared';
import type Stripe from 'stripe';

const REASONS: Partial<Record<string, string>> = {
  fraudulent: 'The cardholder says that they did not make this payment.',
  unrecognized: 'The cardholder does not recognise this payment.',
  product_not_received: 'The buyer says that the order never arrived.',
  product_unacceptable: 'The buyer says that it was faulty or not as described.',
  duplicate: 'The buyer says that they were charged twice.',
  credit_not_processed: 'The buyer says that a refund they were promised never came.',
  subscription_canceled: 'The buyer says that they had cancelled the subscription.',
};

export function describeReason(reason: string): string {
  return REASONS[reason] ?? "The buyer's bank has questioned this payment.";
}

export function statusOf({ status }: Stripe.Dispute): DisputeStatus {
  if (status.endsWith('needs_response')) return 'needs_response';
  if (status.endsWith('under_review')) return 'under_review';
  return status === 'won' ? 'won' : status === 'lost' ? 'lost' : 'closed';
}

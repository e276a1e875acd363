import { type MessageKey, say } from '../../../infra/words';

const REASONS: Partial<Record<string, MessageKey>> = {
  fraudulent: 'disputes.reasons.fraudulent',
  unrecognized: 'disputes.reasons.unrecognized',
  product_not_received: 'disputes.reasons.notReceived',
  product_unacceptable: 'disputes.reasons.unacceptable',
  duplicate: 'disputes.reasons.duplicate',
  credit_not_processed: 'disputes.reasons.refundMissing',
  subscription_canceled: 'disputes.reasons.subscriptionCancelled',
};

export function describeReason(reason: string): string {
  return say(REASONS[reason] ?? 'disputes.reasons.other');
}

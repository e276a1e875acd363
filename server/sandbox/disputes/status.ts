import type Stripe from 'stripe';
import type { Sandbox } from '../context';
import type { DisputeRow } from './rows';

export function statusOf({ isInquiry, isSubmitted, outcome }: DisputeRow): Stripe.Dispute.Status {
  if (outcome) return isInquiry ? 'warning_closed' : outcome;
  const status = isSubmitted ? 'under_review' : 'needs_response';
  return isInquiry ? `warning_${status}` : status;
}

export function blocksRefunds({ isInquiry, outcome }: DisputeRow): boolean {
  return !isInquiry && outcome !== 'won';
}

export function isPastDue(
  { isSubmitted, outcome, dueBy }: DisputeRow,
  { clock }: Sandbox,
): boolean {
  return !isSubmitted && !outcome && clock.now() > dueBy;
}

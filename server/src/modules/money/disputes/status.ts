import type { DisputeStatus } from '@markethall/shared';
import type Stripe from 'stripe';

export function statusOf({ status }: Stripe.Dispute): DisputeStatus {
  if (status.endsWith('needs_response')) return 'needs_response';
  if (status.endsWith('under_review')) return 'under_review';
  return status === 'won' ? 'won' : status === 'lost' ? 'lost' : 'closed';
}

export function isOpen(status: DisputeStatus): boolean {
  return status === 'needs_response' || status === 'under_review';
}

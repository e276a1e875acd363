import type Stripe from 'stripe';
import type { Metadata } from '../api/params';
import type { Row } from '../store/table';

export interface RefundRow extends Row {
  charge: string;
  amount: number;
  currency: string;
  status: 'pending' | 'succeeded' | 'failed';
  /** Set while a test card's refund waits for the control that settles it. */
  awaiting: 'bank' | null;
  reason: Stripe.Refund.Reason | null;
  metadata: Metadata;
  balanceTransaction: string;
  failureBalanceTransaction: string | null;
  /** Set if this refund is the connected account's side of a transfer reversal. */
  sourceReversal: string | null;
}

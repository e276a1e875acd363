import type Stripe from 'stripe';
import type { Metadata } from '../api/params';
import type { Row } from '../store/table';

export interface RefundRow extends Row {
  charge: string;
  amount: number;
  currency: string;
  status: 'pending' | 'succeeded' | 'failed';
  /** A test card's refund waits for the control that settles it, and any card's may wait for funds. */
  awaiting: 'bank' | 'funds' | null;
  reason: Stripe.Refund.Reason | null;
  metadata: Metadata;
  /** Null until the money has left the account. */
  balanceTransaction: string | null;
  failureReason: string | null;
  failureBalanceTransaction: string | null;
  /** Set if this refund is the connected account's side of a transfer reversal. */
  sourceReversal: string | null;
}

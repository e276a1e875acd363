import type Stripe from 'stripe';
import type { Metadata } from '../api/params';
import type { SubscriptionTerms } from '../billing/rows';
import type { Line } from '../catalogue/rows';
import type { PaymentTerms } from '../payments/rows';
import type { Row } from '../store/table';

export type Purchase =
  { mode: 'payment'; terms: PaymentTerms } | { mode: 'subscription'; terms: SubscriptionTerms };

export interface SessionRow extends Row {
  purchase: Purchase;
  /** What is due now: a line on trial has the amount 0. */
  lines: Line[];
  currency: string;
  status: Stripe.Checkout.Session.Status;
  paymentStatus: Stripe.Checkout.Session.PaymentStatus;
  /** Who has yet to act: the buyer on an open session, the bank on a debit. */
  awaiting: 'buyer' | 'bank' | null;
  expiresAt: number;
  successUrl: string;
  cancelUrl: string | null;
  customer: string | null;
  customerEmail: string | null;
  clientReferenceId: string | null;
  adaptivePricing: boolean;
  metadata: Metadata;
  paymentIntent: string | null;
  subscription: string | null;
  invoice: string | null;
  /** The charge of a bank debit. */
  debit: string | null;
}

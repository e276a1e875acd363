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
  /** The lines due now. A line on a trial has an amount of 0. */
  lines: Line[];
  currency: string;
  status: Stripe.Checkout.Session.Status;
  paymentStatus: Stripe.Checkout.Session.PaymentStatus;
  /** Who the session is waiting for: the buyer while it is open, or the bank during a debit. */
  awaiting: 'buyer' | 'bank' | null;
  expiresAt: number;
  successUrl: string;
  cancelUrl: string | null;
  customer: string | null;
  customerEmail: string | null;
  clientReferenceId: string | null;
  adaptivePricing: boolean;
  /** Null allows every payment method. */
  allowedMethods: string[] | null;
  excludedMethods?: string[];
  locale?: Stripe.Checkout.Session.Locale;
  metadata: Metadata;
  paymentIntent: string | null;
  subscription: string | null;
  invoice: string | null;
  /** The charge's id, if the session was paid by bank debit. */
  debit: string | null;
}

import type Stripe from 'stripe';
import type { Metadata } from '../api/params';
import type { Line, Recurrence } from '../catalogue/rows';
import type { PaymentMethod } from '../payments/methods';
import type { Row } from '../store/table';

export interface CustomerRow extends Row {
  email: string | null;
}

export interface Period {
  start: number;
  end: number;
}

/** What a Checkout Session says about the subscription that it will start. */
export interface SubscriptionTerms {
  items: Line[];
  recurring: Recurrence;
  trialDays: number | null;
  applicationFeePercent: number | null;
  description: string | null;
  metadata: Metadata;
}

export interface SubscriptionRow extends Row, SubscriptionTerms {
  customer: string;
  currency: string;
  method: PaymentMethod;
  status: Stripe.Subscription.Status;
  /** Periods are counted from here, so that one short month does not shorten the rest. */
  anchor: number;
  periodsBilled: number;
  period: Period;
  latestInvoice: string | null;
  cancelAt: number | null;
  canceledAt: number | null;
  endedAt: number | null;
}

export interface InvoiceRow extends Row {
  subscription: string;
  number: string;
  reason: 'subscription_create' | 'subscription_cycle';
  lines: Line[];
  currency: string;
  period: Period;
  status: 'open' | 'paid' | 'void';
  closedAt: number | null;
  /** Null when nothing is due. */
  payment: { id: string; paymentIntent: string } | null;
}

export interface PortalConfigurationRow extends Row {
  name: string | null;
  headline: string | null;
  defaultReturnUrl: string | null;
  showsInvoices: boolean;
  updatesPaymentMethod: boolean;
  cancellation: { enabled: boolean; mode: 'at_period_end' | 'immediately' };
  metadata: Metadata;
}

export interface PortalSessionRow extends Row {
  customer: string;
  configuration: string;
  returnUrl: string | null;
}

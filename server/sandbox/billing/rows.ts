import type Stripe from 'stripe';
import type { Metadata } from '../api/params';
import type { Line, Recurrence } from '../catalogue/rows';
import type { PaymentMethod } from '../payments/methods';
import type { Row } from '../store/table';

export interface CustomerRow extends Row {
  email: string | null;
  /** The amount added to the next invoice, by currency. A negative amount is a credit. */
  balances: Record<string, number>;
}

/** A change to a customer's balance that was made through the API. */
export interface BalanceAdjustmentRow extends Row {
  customer: string;
  amount: number;
  currency: string;
  endingBalance: number;
  description: string | null;
  metadata: Metadata;
}

export interface Period {
  start: number;
  end: number;
}

/** The subscription settings that a Checkout Session specifies. */
export interface SubscriptionTerms {
  items: Line[];
  recurring: Recurrence;
  trialDays: number | null;
  applicationFeePercent: number | null;
  description: string | null;
  metadata: Metadata;
}

export interface SubscriptionItem extends Line {
  /** What the period that ends at `until` was billed at, if the price has since changed. */
  billed?: { amount: number; until: number };
}

export interface SubscriptionRow extends Row, SubscriptionTerms {
  items: SubscriptionItem[];
  customer: string;
  currency: string;
  method: PaymentMethod;
  status: Stripe.Subscription.Status;
  /** The billing cycle anchor. Counting from it stops a short month from shifting later periods. */
  anchor: number;
  periodsBilled: number;
  period: Period;
  latestInvoice: string | null;
  cancelAt: number | null;
  /** Whether `cancelAt` moves when the end of the period does. */
  cancelsAtPeriodEnd: boolean;
  canceledAt: number | null;
  endedAt: number | null;
  pendingUpdate: PendingUpdate | null;
  /** Whether new invoices are voided instead of charged. */
  isCollectionPaused: boolean;
}

/** A plan change that takes effect only if its invoice is paid in time. */
export interface PendingUpdate {
  changes: Pick<SubscriptionRow, 'items' | 'recurring'> &
    Partial<Pick<SubscriptionRow, 'anchor' | 'periodsBilled' | 'period'>>;
  /** Merged into the subscription's metadata once it is applied. */
  metadata?: Metadata;
  invoice: string;
  expiresAt: number;
}

export interface InvoiceLine extends Line {
  /** The subscription item that it bills, which may since have been removed. */
  item?: string;
  /** The part of a period that a proration charges or credits. */
  prorated?: Period;
}

export interface InvoiceRow extends Row {
  subscription: string;
  number: string;
  reason: 'subscription_create' | 'subscription_cycle' | 'subscription_update';
  lines: InvoiceLine[];
  /** The customer's balance before and after this invoice. */
  startingBalance: number;
  endingBalance: number;
  /** A snapshot taken when the invoice was created. Null in older journals. */
  subscriptionMetadata: Metadata | null;
  attempts: number;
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

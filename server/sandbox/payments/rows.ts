import type Stripe from 'stripe';
import type { Metadata } from '../api/params';
import type { Row } from '../store/table';
import type { Decline, PaymentMethod } from './methods';

/** A PaymentIntent's details, which are copied to each of its charges. */
export interface PaymentTerms {
  amount: number;
  currency: string;
  applicationFeeAmount: number | null;
  customer: string | null;
  email: string | null;
  description: string | null;
  transferGroup: string | null;
  shipping: Stripe.Charge.Shipping | null;
  metadata: Metadata;
}

export interface PaymentIntentRow extends Row {
  terms: PaymentTerms;
  status: Stripe.PaymentIntent.Status;
  latestCharge: string | null;
  lastError: Decline | null;
}

export interface ChargeRow extends Row, PaymentTerms {
  status: Stripe.Charge.Status;
  /** Null for a transfer's destination payment, as is `paymentIntent`. */
  method: PaymentMethod | null;
  paymentIntent: string | null;
  sourceTransfer: string | null;
  failure: Decline | null;
  balanceTransaction: string | null;
  applicationFee: string | null;
  /** Includes pending refunds, but not failed ones. */
  amountRefunded: number;
  dispute: string | null;
}

/** Whether this is a buyer's successful payment, not a failed charge or an incoming transfer. */
export function isSale({ status, method }: ChargeRow): boolean {
  return status === 'succeeded' && method !== null;
}

import type Stripe from 'stripe';
import type { Metadata } from '../api/params';
import type { Row } from '../store/table';

/** The total of an account's funds in one currency that become available on one day. */
export interface FundsRow extends Row {
  currency: string;
  availableOn: number;
  amount: number;
}

export interface Fee {
  type: 'stripe_fee' | 'application_fee';
  amount: number;
  description?: string;
}

export interface BalanceTransactionRow extends Row {
  type: Stripe.BalanceTransaction.Type;
  /** The reporting category, if it cannot be derived from the type. */
  category?: string;
  amount: number;
  currency: string;
  fees: Fee[];
  source: string | null;
  description: string | null;
  availableOn: number;
}

export interface ApplicationFeeRow extends Row {
  account: string;
  charge: string;
  amount: number;
  currency: string;
  balanceTransaction: string;
}

export interface TransferRow extends Row {
  amount: number;
  currency: string;
  destination: string;
  destinationPayment: string;
  sourceTransaction: string | null;
  transferGroup: string | null;
  description: string | null;
  metadata: Metadata;
  balanceTransaction: string;
}

/** The fields shared by application fee refunds and transfer reversals. */
interface ReturnRow extends Row {
  amount: number;
  currency: string;
  metadata: Metadata;
  balanceTransaction: string;
}

export interface FeeRefundRow extends ReturnRow {
  fee: string;
}

export interface ReversalRow extends ReturnRow {
  transfer: string;
  destinationPaymentRefund: string;
}

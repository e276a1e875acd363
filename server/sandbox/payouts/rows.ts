import type Stripe from 'stripe';
import type { Row } from '../store/table';

export interface PayoutRow extends Row {
  amount: number;
  currency: string;
  status: 'pending' | 'paid' | 'failed';
  balanceTransaction: string;
  failureBalanceTransaction: string | null;
}

/** One for each account, with the account's id. */
export interface BalanceSettingsRow extends Row {
  schedule: Stripe.BalanceSettings.Payments.Payouts.Schedule;
  /** What automatic payouts leave in the balance, by currency. */
  minimums: Record<string, number>;
}

import type Stripe from 'stripe';
import { nulls } from '../api/wire';
import type { PayoutRow } from './rows';

export function renderPayout(payout: PayoutRow): Stripe.Payout {
  const hasFailed = payout.status === 'failed';
  return {
    id: payout.id,
    object: 'payout',
    amount: payout.amount,
    arrival_date: payout.created,
    automatic: false,
    balance_transaction: payout.balanceTransaction,
    created: payout.created,
    currency: payout.currency,
    failure_balance_transaction: payout.failureBalanceTransaction,
    failure_code: hasFailed ? 'account_closed' : null,
    failure_message: hasFailed ? 'The bank account has been closed.' : null,
    livemode: false,
    metadata: {},
    method: 'standard',
    reconciliation_status: 'not_applicable',
    source_type: 'card',
    status: payout.status,
    type: 'bank_account',
    ...nulls(
      'application_fee application_fee_amount description destination original_payout',
      'payout_method reversed_by statement_descriptor trace_id',
    ),
  };
}

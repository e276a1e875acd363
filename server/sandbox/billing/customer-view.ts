import type Stripe from 'stripe';
import { nulls } from '../api/wire';
import type { BalanceAdjustmentRow, CustomerRow } from './rows';

export function renderCustomer(customer: CustomerRow): Stripe.Customer {
  return {
    id: customer.id,
    object: 'customer',
    balance: Object.values(customer.balances)[0] ?? 0,
    created: customer.created,
    email: customer.email,
    invoice_settings: nulls('custom_fields default_payment_method footer rendering_options'),
    livemode: false,
    metadata: {},
    ...nulls('default_source description shipping'),
  };
}

export function renderBalanceAdjustment(
  adjustment: BalanceAdjustmentRow,
): Stripe.CustomerBalanceTransaction {
  const { id, amount, created, currency, customer, description, metadata } = adjustment;
  return {
    id,
    object: 'customer_balance_transaction',
    amount,
    created,
    currency,
    customer,
    description,
    ending_balance: adjustment.endingBalance,
    livemode: false,
    metadata,
    type: 'adjustment',
    ...nulls('checkout_session credit_note customer_account invoice'),
  };
}

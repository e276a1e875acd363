import type Stripe from 'stripe';
import { nulls } from '../api/wire';
import type { CustomerRow } from './rows';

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

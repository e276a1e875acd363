import type Stripe from 'stripe';
import { nulls } from '../api/wire';
import { APPLICATION, PLATFORM } from '../context';
import type { ChargeRow, PaymentIntentRow } from './rows';

export const PAYMENT_METHOD_TYPES = ['card', 'us_bank_account'];

/** Objects on a connected account have the platform's id in their `application` field. */
export function applicationOf(owner: string): string | null {
  return owner === PLATFORM ? null : APPLICATION;
}

export function renderPaymentIntent(intent: PaymentIntentRow): Stripe.PaymentIntent {
  const { terms, status, lastError } = intent;
  return {
    id: intent.id,
    object: 'payment_intent',
    amount: terms.amount,
    amount_capturable: 0,
    amount_received: status === 'succeeded' ? terms.amount : 0,
    application: applicationOf(intent.owner),
    application_fee_amount: terms.applicationFeeAmount,
    capture_method: 'automatic_async',
    confirmation_method: 'automatic',
    created: intent.created,
    currency: terms.currency,
    customer: terms.customer,
    description: terms.description,
    last_payment_error: lastError && {
      type: 'card_error',
      code: lastError.code,
      decline_code: lastError.reason,
      message: lastError.message,
    },
    latest_charge: intent.latestCharge,
    livemode: false,
    metadata: terms.metadata,
    next_action: status === 'requires_action' ? { type: 'use_stripe_sdk' } : null,
    payment_method_types: PAYMENT_METHOD_TYPES,
    shipping: terms.shipping,
    status,
    transfer_group: terms.transferGroup,
    ...nulls(
      'allowed_payment_method_types automatic_payment_methods canceled_at cancellation_reason',
      'client_secret customer_account excluded_payment_method_types managed_payments',
      'on_behalf_of payment_method payment_method_configuration_details payment_method_options',
      'payment_record processing receipt_email review setup_future_usage source',
      'statement_descriptor statement_descriptor_suffix',
    ),
  };
}

export function renderCharge(charge: ChargeRow): Stripe.Charge {
  const isPaid = charge.status === 'succeeded';
  return {
    id: charge.id,
    object: 'charge',
    amount: charge.amount,
    amount_captured: isPaid ? charge.amount : 0,
    amount_refunded: charge.amountRefunded,
    application: applicationOf(charge.owner),
    application_fee: charge.applicationFee,
    application_fee_amount: charge.applicationFeeAmount,
    balance_transaction: charge.balanceTransaction,
    billing_details: { email: charge.email, ...nulls('address name phone tax_id') },
    captured: isPaid,
    created: charge.created,
    currency: charge.currency,
    customer: charge.customer,
    description: charge.description,
    disputed: charge.dispute !== null,
    failure_code: charge.failure?.code ?? null,
    failure_message: charge.failure?.message ?? null,
    livemode: false,
    metadata: charge.metadata,
    paid: isPaid,
    payment_intent: charge.paymentIntent,
    payment_method_details: methodDetailsOf(charge),
    refunded: charge.amountRefunded === charge.amount,
    shipping: charge.shipping,
    source_transfer: charge.sourceTransfer,
    status: charge.status,
    transfer_group: charge.transferGroup,
    ...nulls(
      'calculated_statement_descriptor failure_balance_transaction fraud_details on_behalf_of',
      'outcome payment_method receipt_email receipt_number receipt_url review source',
      'statement_descriptor statement_descriptor_suffix transfer_data',
    ),
  };
}

function methodDetailsOf({ method, created }: ChargeRow): Stripe.Charge.PaymentMethodDetails {
  if (!method) return { type: 'stripe_account', stripe_account: {} };
  const { type, last4 } = method;
  if (type === 'us_bank_account') {
    return {
      type,
      us_bank_account: {
        bank_name: 'Test Bank',
        last4,
        ...nulls('account_holder_type account_type fingerprint payment_reference routing_number'),
      },
    };
  }
  return {
    type,
    card: {
      brand: 'visa',
      country: 'US',
      exp_month: 12,
      exp_year: new Date(created * 1000).getUTCFullYear() + 3,
      funding: 'credit',
      last4,
      network: 'visa',
      ...nulls(
        'amount_authorized authorization_code checks electronic_commerce_indicator installments',
        'mandate network_transaction_id regulated_status three_d_secure transaction_link_id wallet',
      ),
    },
  };
}

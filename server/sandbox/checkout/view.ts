import type Stripe from 'stripe';
import { nulls, wholeList } from '../api/wire';
import { totalOf } from '../catalogue/lines';
import { renderPrice } from '../catalogue/views';
import type { Sandbox } from '../context';
import { PAYMENT_METHOD_TYPES } from '../payments/views';
import type { SessionRow } from './rows';

export function checkoutUrl({ id }: SessionRow, { publicUrl }: Sandbox): string {
  return `${publicUrl}/checkout/${id}`;
}

export function buyerEmail(
  { customer, customerEmail }: SessionRow,
  { store }: Sandbox,
): string | null {
  return customer ? store.customers.follow(customer).email : customerEmail;
}

export function takesBankDebit({ allowedMethods }: SessionRow): boolean {
  return allowedMethods?.includes('us_bank_account') ?? true;
}

export function renderSession(session: SessionRow, sandbox: Sandbox): Stripe.Checkout.Session {
  const total = totalOf(session.lines);
  const email = buyerEmail(session, sandbox);
  return {
    id: session.id,
    object: 'checkout.session',
    adaptive_pricing: { enabled: session.adaptivePricing },
    allowed_payment_method_types: session.allowedMethods,
    amount_subtotal: total,
    amount_total: total,
    automatic_tax: { enabled: false, ...nulls('liability provider status') },
    cancel_url: session.cancelUrl,
    client_reference_id: session.clientReferenceId,
    created: session.created,
    currency: session.currency,
    custom_fields: [],
    custom_text: nulls('after_submit shipping_address submit terms_of_service_acceptance'),
    customer: session.customer,
    customer_details: email
      ? { email, ...nulls('address business_name individual_name name phone tax_exempt tax_ids') }
      : null,
    customer_email: session.customerEmail,
    discounts: [],
    excluded_payment_method_types: session.excludedMethods,
    expires_at: session.expiresAt,
    invoice: session.invoice,
    livemode: false,
    locale: session.locale ?? null,
    metadata: session.metadata,
    mode: session.purchase.mode,
    payment_intent: session.paymentIntent,
    payment_method_types: session.allowedMethods ?? PAYMENT_METHOD_TYPES,
    payment_status: session.paymentStatus,
    shipping_options: [],
    status: session.status,
    subscription: session.subscription,
    success_url: session.successUrl,
    total_details: { amount_discount: 0, amount_shipping: 0, amount_tax: 0 },
    ui_mode: 'hosted_page',
    url: session.status === 'open' ? checkoutUrl(session, sandbox) : null,
    ...nulls(
      'after_expiration allow_promotion_codes',
      'billing_address_collection client_secret collected_information consent consent_collection',
      'currency_conversion customer_account customer_creation integration_identifier',
      'invoice_creation managed_payments origin_context payment_link',
      'payment_method_collection payment_method_configuration_details payment_method_options',
      'permissions recovered_from saved_payment_method_options setup_intent',
      'shipping_address_collection shipping_cost submit_type wallet_options',
    ),
  };
}

export function renderLineItems(
  { id, lines, currency }: SessionRow,
  { store }: Sandbox,
): Stripe.ApiList<Stripe.LineItem> {
  const items = lines.map((line): Stripe.LineItem => ({
    id: line.id,
    object: 'item',
    adjustable_quantity: null,
    amount_discount: 0,
    amount_subtotal: line.amount,
    amount_tax: 0,
    amount_total: line.amount,
    currency,
    description: line.name,
    metadata: {},
    price: renderPrice(store.prices.follow(line.price)),
    quantity: line.quantity,
  }));
  return wholeList(`/v1/checkout/sessions/${id}/line_items`, items);
}

import type Stripe from 'stripe';
import { delivered, MARKETPLACE, visit, type Harness } from './harness';

export const VISA = { card: '4242424242424242' };
export const BANK_DEBIT = { method: 'bank_debit' };

/** Request options: a connected account, or none for the platform. */
export type On = { stripeAccount?: string };
export type Seller = Required<On>;

type SessionParams = Stripe.Checkout.SessionCreateParams;

export const EXPRESS_ACCOUNT = {
  display_name: 'Juniper Kiln',
  contact_email: 'kiln@example.com',
  dashboard: 'express',
  identity: { country: 'US' },
  defaults: {
    responsibilities: { fees_collector: 'application', losses_collector: 'application' },
  },
  configuration: {
    merchant: { capabilities: { card_payments: { requested: true } } },
    recipient: { capabilities: { stripe_balance: { stripe_transfers: { requested: true } } } },
  },
} satisfies Stripe.V2.Core.AccountCreateParams;

export const FULL_ACCOUNT = {
  ...EXPRESS_ACCOUNT,
  dashboard: 'full',
  defaults: { responsibilities: { fees_collector: 'stripe', losses_collector: 'stripe' } },
  configuration: { merchant: EXPRESS_ACCOUNT.configuration.merchant },
} satisfies Stripe.V2.Core.AccountCreateParams;

export async function onboardingUrl({ stripe }: Harness, account: string): Promise<string> {
  const account_onboarding = {
    refresh_url: `${MARKETPLACE}/refresh`,
    return_url: `${MARKETPLACE}/return`,
  };
  const link = await stripe.v2.core.accountLinks.create({
    account,
    use_case: { type: 'account_onboarding', account_onboarding },
  });
  return link.url;
}

export async function dashboardUrl({ stripe }: Harness, account: string): Promise<string> {
  const account_dashboard = { refresh_url: `${MARKETPLACE}/refresh` };
  const link = await stripe.v2.core.accountLinks.create({
    account,
    use_case: { type: 'account_dashboard', account_dashboard },
  });
  return link.url;
}

/** Creates a verified seller and discards its onboarding events. */
export async function seller(
  harness: Harness,
  params: Stripe.V2.Core.AccountCreateParams = EXPRESS_ACCOUNT,
): Promise<Seller> {
  const { id } = await harness.stripe.v2.core.accounts.create(params);
  await visit(await onboardingUrl(harness, id), { outcome: 'verified' });
  await delivered(harness);
  return { stripeAccount: id };
}

export function line(
  amount: number,
  terms: Partial<Stripe.Checkout.SessionCreateParams.LineItem.PriceData> = {},
): Stripe.Checkout.SessionCreateParams.LineItem {
  return {
    quantity: 1,
    price_data: { currency: 'usd', unit_amount: amount, product_data: { name: 'Mug' }, ...terms },
  };
}

export function checkout(
  { stripe }: Harness,
  on: On,
  amount: number,
  params: Partial<SessionParams> = {},
): Promise<Stripe.Checkout.Session> {
  return stripe.v1.checkout.sessions.create(
    {
      mode: 'payment',
      line_items: [line(amount)],
      success_url: `${MARKETPLACE}/thanks?session={CHECKOUT_SESSION_ID}`,
      cancel_url: `${MARKETPLACE}/cart`,
      ...params,
    },
    once(on),
  );
}

/** Request options for a call that moves money, which needs an idempotency key of its own. */
export function once(on: On = {}): Stripe.RequestOptions {
  return { ...on, idempotencyKey: crypto.randomUUID() };
}

/** Creates and pays a Checkout Session, and returns its charge with the session's id. */
export async function buy(
  harness: Harness,
  on: On,
  amount: number,
  params: Partial<SessionParams> = {},
  fields: Record<string, string> = VISA,
): Promise<Stripe.Charge & { session: string }> {
  const { id, url } = await checkout(harness, on, amount, params);
  await visit(url, fields);
  const expand = ['payment_intent.latest_charge.balance_transaction'];
  const session = await harness.stripe.v1.checkout.sessions.retrieve(id, { expand }, on);
  const charge = (session.payment_intent as Stripe.PaymentIntent).latest_charge as Stripe.Charge;
  return { ...charge, session: id };
}

export function monthlyCheckout(
  harness: Harness,
  on: On,
  data: Stripe.Checkout.SessionCreateParams.SubscriptionData = {},
): Promise<Stripe.Checkout.Session> {
  return checkout(harness, on, 0, {
    mode: 'subscription',
    customer_email: 'buyer@example.com',
    line_items: [line(2005, { recurring: { interval: 'month' } })],
    subscription_data: { application_fee_percent: 10, ...data },
  });
}

/** Subscribes at $20.05 a month with a 10% application fee, and returns the completed session. */
export async function subscribe(
  harness: Harness,
  on: On,
  fields: Record<string, string> = VISA,
  data: Stripe.Checkout.SessionCreateParams.SubscriptionData = {},
): Promise<Stripe.Checkout.Session & { subscription: Stripe.Subscription }> {
  const { id, url } = await monthlyCheckout(harness, on, data);
  await visit(url, fields);
  const session = await harness.stripe.v1.checkout.sessions.retrieve(
    id,
    { expand: ['subscription.latest_invoice'] },
    on,
  );
  return { ...session, subscription: session.subscription as Stripe.Subscription };
}

export async function portalUrl(
  { stripe }: Harness,
  on: On,
  customer: unknown,
  cancellation: Stripe.BillingPortal.ConfigurationCreateParams.Features.SubscriptionCancel = {
    enabled: true,
  },
): Promise<string> {
  const features = {
    invoice_history: { enabled: true },
    payment_method_update: { enabled: true },
    subscription_cancel: cancellation,
  };
  const { id: configuration } = await stripe.v1.billingPortal.configurations.create(
    { features },
    on,
  );
  const params = {
    customer: String(customer),
    configuration,
    return_url: `${MARKETPLACE}/account`,
  };
  return (await stripe.v1.billingPortal.sessions.create(params, on)).url;
}

/** An account's total balance, available and pending. */
export async function holdings({ stripe }: Harness, on: On): Promise<number> {
  const { available, pending } = await stripe.v1.balance.retrieve({}, on);
  return [...available, ...pending].reduce((total, { amount }) => total + amount, 0);
}

import { fromStripeAmount } from '@markethall/shared/money';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { expanded } from '../../../infra/stripe/client';

/** Returns the PaymentIntent that paid an invoice, or else the latest attempt, with its charge. */
export async function findInvoiceIntent(
  { stripe }: Pick<Deps, 'stripe'>,
  invoiceId: string,
  account: Stripe.RequestOptions,
): Promise<Stripe.PaymentIntent | null> {
  const { data } = await stripe.v1.invoicePayments.list(
    { invoice: invoiceId, limit: 100, expand: ['data.payment.payment_intent.latest_charge'] },
    account,
  );
  const attempt = data.find(({ status }) => status === 'paid') ?? data[0];
  return expanded(attempt?.payment.payment_intent);
}

export function isRefundedOrDisputed(charge: Stripe.Charge | null): boolean {
  return charge !== null && (charge.amount_refunded > 0 || charge.disputed);
}

/** Stripe calculates an invoice's application fee, so the commission is whatever it collected. */
export function commissionOn(charge: Stripe.Charge): number {
  return fromStripeAmount(charge.application_fee_amount ?? 0, charge.currency);
}

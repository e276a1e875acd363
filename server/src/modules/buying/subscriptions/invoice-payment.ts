import { fromStripeAmount } from '@markethall/shared/money';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { expanded } from '../../../infra/stripe/client';

/** The intent that paid an invoice, else the latest attempt, with its charge. Null if none. */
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

/** Stripe works out the fee of an invoice, so the commission is whatever it took. */
export function commissionOn(charge: Stripe.Charge): number {
  return fromStripeAmount(charge.application_fee_amount ?? 0, charge.currency);
}

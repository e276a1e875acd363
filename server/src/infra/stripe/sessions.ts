import { isPlainEmail } from '@markethall/shared/email';
import { languageOf } from '@markethall/shared/locale';
import type Stripe from 'stripe';
import { readerLocale } from '../words';

/** What every Checkout Session sends, whatever the account's own settings are. */
export function sessionDefaults(): Stripe.Checkout.SessionCreateParams {
  return {
    // Some new accounts have it on by default, and it cannot be used with Connect.
    managed_payments: { enabled: false },
    // The buyer pays the amount that we priced, in our currency.
    adaptive_pricing: { enabled: false },
    locale: languageOf(readerLocale()),
  };
}

/** Stripe cannot refund these payment methods, and any sale may need a refund. */
export const UNREFUNDABLE_METHODS = ['boleto', 'oxxo'];

/**
 * Stripe does not say that it takes quoted or non-ASCII addresses, and a refusal would block the
 * payment. Without one, its page asks for an address.
 */
export function prefilledEmail(email: string): string | undefined {
  return isPlainEmail(email) ? email : undefined;
}

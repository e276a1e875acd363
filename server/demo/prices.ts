import { currencyRules } from '@markethall/shared/money';

/** Stripe's least charge in US cents. Its least charge in another currency hints at the rate. */
const MINIMUM_IN_CENTS = 50;

export function fromCents(cents: number, currency: string): number {
  const { minimumCharge, step } = currencyRules(currency);
  return cents * step * Math.ceil(minimumCharge / MINIMUM_IN_CENTS);
}

import { currencyRules } from '@markethall/shared/money';

/** Stripe's minimum charge in US cents. Other currencies' minimums give a rough exchange rate. */
const MINIMUM_IN_CENTS = 50;

export function fromCents(cents: number, currency: string): number {
  const { minimumCharge, step } = currencyRules(currency);
  return cents * step * Math.ceil(minimumCharge / MINIMUM_IN_CENTS);
}

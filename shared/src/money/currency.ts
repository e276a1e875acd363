const ZERO_DECIMAL = 'bif clp djf gnf isk jpy kmf krw mga pyg rwf ugx vnd vuv xaf xof xpf'.split(
  ' ',
);
const THREE_DECIMAL = 'bhd jod kwd omr tnd'.split(' ');

/** These currencies have no minor unit, but Stripe expects amounts with two decimal places. */
const SENT_IN_HUNDREDTHS = ['isk', 'ugx'];

const STRIPE_MAXIMUM = 99_999_999;

/**
 * Eight digits are worth too little in these currencies, and Stripe's guide allows at least ten.
 * Its API reference says eight, so a buyer is shown Stripe's own limit if it refuses.
 */
const HIGHER_MAXIMUMS: Partial<Record<string, number>> = {
  cop: 9_999_999_999,
  idr: 999_999_999_999,
};

const STRIPE_MINIMUMS: Partial<Record<string, number>> = {
  aud: 50,
  cad: 50,
  chf: 50,
  dkk: 250,
  eur: 50,
  gbp: 30,
  huf: 17_500,
  jpy: 50,
  mxn: 1000,
  nok: 300,
  nzd: 50,
  pln: 200,
  sek: 300,
  sgd: 50,
  usd: 50,
};

/** A currency's precision and Stripe's charge limits for it. Amounts are in minor units. */
export interface CurrencyRules {
  decimals: 0 | 2 | 3;
  /** Every amount charged or transferred must be a multiple of this. */
  step: number;
  minimumCharge: number;
  maximumCharge: number;
}

export function isCurrency(code: string): boolean {
  return /^[a-z]{3}$/.test(code) && Intl.supportedValuesOf('currency').includes(code.toUpperCase());
}

export function currencyRules(currency: string): CurrencyRules {
  const decimals = ZERO_DECIMAL.includes(currency) ? 0 : THREE_DECIMAL.includes(currency) ? 3 : 2;
  const step = decimals === 3 ? 10 : 1;
  const maximum = HIGHER_MAXIMUMS[currency] ?? STRIPE_MAXIMUM;
  return {
    decimals,
    step,
    // For other currencies the minimum depends on the exchange rate, so only Stripe can check it.
    minimumCharge: STRIPE_MINIMUMS[currency] ?? step,
    maximumCharge: Math.floor(maximum / stripeScale(currency) / step) * step,
  };
}

export function toStripeAmount(amount: number, currency: string): number {
  return amount * stripeScale(currency);
}

export function fromStripeAmount(amount: number, currency: string): number {
  return Math.round(amount / stripeScale(currency));
}

function stripeScale(currency: string): number {
  return SENT_IN_HUNDREDTHS.includes(currency) ? 100 : 1;
}

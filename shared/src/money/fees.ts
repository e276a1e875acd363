import { percentOf } from './arithmetic';
import { currencyRules } from './currency';

/** A fee such as 5% + 0.70. */
export interface FeeTerms {
  percent: number;
  fixed: number;
}

export function feeOn(amount: number, { percent, fixed }: FeeTerms, currency: string): number {
  return percentOf(amount, percent, currencyRules(currency).step) + fixed;
}

/** The marketplace's buyer fee, or null if it charges none. */
export function buyerFeeTermsOf(settings: {
  buyerFeePercent: number;
  buyerFeeFixed: number;
}): FeeTerms | null {
  const { buyerFeePercent: percent, buyerFeeFixed: fixed } = settings;
  return percent > 0 || fixed > 0 ? { percent, fixed } : null;
}

import { currencyRules } from './currency';

/** The Stripe limit that an amount violates. Each kind has a message in `amounts.json`. */
export interface AmountProblem {
  kind: 'tooLarge' | 'notInSteps' | 'tooSmall';
  limit: number;
}

/** Checks a price. It may be below the minimum charge, since an order can have several items. */
export function priceProblem(amount: number, currency: string): AmountProblem | null {
  const { step, maximumCharge } = currencyRules(currency);
  if (amount > maximumCharge) return { kind: 'tooLarge', limit: maximumCharge };
  if (amount % step !== 0) return { kind: 'notInSteps', limit: step };
  return null;
}

/** Returns the reason Stripe would reject a charge of `amount`, or null. */
export function chargeProblem(amount: number, currency: string): AmountProblem | null {
  const { minimumCharge } = currencyRules(currency);
  if (amount < minimumCharge) return { kind: 'tooSmall', limit: minimumCharge };
  return priceProblem(amount, currency);
}

import { currencyRules } from './currency';

/** Which of Stripe's limits an amount breaks. The message files have a sentence for each kind. */
export interface AmountProblem {
  kind: 'tooLarge' | 'notInSteps' | 'tooSmall';
  limit: number;
}

/** Why `amount` cannot be a price, or null. A price may lie under the minimum, as buyers add up. */
export function priceProblem(amount: number, currency: string): AmountProblem | null {
  const { step, maximumCharge } = currencyRules(currency);
  if (amount > maximumCharge) return { kind: 'tooLarge', limit: maximumCharge };
  if (amount % step !== 0) return { kind: 'notInSteps', limit: step };
  return null;
}

/** Why Stripe would refuse to charge `amount`, or null. */
export function chargeProblem(amount: number, currency: string): AmountProblem | null {
  const { minimumCharge } = currencyRules(currency);
  if (amount < minimumCharge) return { kind: 'tooSmall', limit: minimumCharge };
  return priceProblem(amount, currency);
}

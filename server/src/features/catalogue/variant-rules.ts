import type { FieldError, NewVariant } from '@markethall/shared';
import { chargeProblem, priceProblem } from '@markethall/shared/money';

/** What is wrong with a variant as a whole, which its fields' schemas cannot see. */
export function findVariantFaults(
  { price, interval, trialDays }: NewVariant,
  currency: string,
): FieldError[] {
  const faults: FieldError[] = [];
  // A subscription is always charged alone, so its price has to meet Stripe's minimum by itself.
  const problem = interval ? chargeProblem(price, currency) : priceProblem(price, currency);
  if (problem) faults.push({ path: 'price', message: problem });
  if (trialDays && !interval) {
    faults.push({ path: 'trialDays', message: 'Only a subscription can have a free trial.' });
  }
  return faults;
}

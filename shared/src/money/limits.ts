import { currencyRules } from './currency';
import { formatMoney } from './text';

/** Why `amount` cannot be a price, or null. A price may lie under the minimum, as buyers add up. */
export function priceProblem(amount: number, currency: string): string | null {
  const { step, maximumCharge } = currencyRules(currency);
  if (amount > maximumCharge) {
    return `Stripe cannot charge more than ${formatMoney(maximumCharge, currency)} at once.`;
  }
  if (amount % step !== 0) {
    return `Stripe takes this currency only in steps of ${formatMoney(step, currency)}.`;
  }
  return null;
}

/** Why Stripe would refuse to charge `amount`, or null. */
export function chargeProblem(amount: number, currency: string): string | null {
  const { minimumCharge } = currencyRules(currency);
  if (amount < minimumCharge) {
    return `Stripe cannot charge less than ${formatMoney(minimumCharge, currency)}.`;
  }
  return priceProblem(amount, currency);
}

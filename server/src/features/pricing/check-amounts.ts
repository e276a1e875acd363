import { priceProblem } from '@markethall/shared/money';
import { invalidFields } from '../../infra/errors';

/** Refuses, by their fields' names, amounts that Stripe could not take in this currency. */
export function checkAmounts(
  currency: string,
  amounts: Record<string, number | null | undefined>,
): void {
  const errors = Object.entries(amounts).flatMap(([path, amount]) => {
    const message = priceProblem(amount ?? 0, currency);
    return message ? [{ path, message }] : [];
  });
  if (errors.length > 0) throw invalidFields(errors);
}

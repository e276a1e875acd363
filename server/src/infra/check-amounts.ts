import { priceProblem } from '@markethall/shared/money';
import { invalidFields } from './errors';
import { sayAmountProblem } from './words';

/** Throws a field error for each amount that Stripe would not accept in this currency. */
export function checkAmounts(
  currency: string,
  amounts: Record<string, number | null | undefined>,
): void {
  const errors = Object.entries(amounts).flatMap(([path, amount]) => {
    const problem = priceProblem(amount ?? 0, currency);
    return problem ? [{ path, message: sayAmountProblem(problem, currency) }] : [];
  });
  if (errors.length > 0) throw invalidFields(errors);
}

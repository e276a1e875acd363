import { z } from 'zod';
import { invalid } from '../errors';

const KNOWN = new Set(Intl.supportedValuesOf('currency').map((code) => code.toLowerCase()));
const NO_DECIMALS = new Set(
  'bif clp djf gnf jpy kmf krw mga pyg rwf vnd vuv xaf xof xpf'.split(' '),
);
const THREE_DECIMALS = new Set('bhd jod kwd omr tnd'.split(' '));
/** Represented with two decimal places, which must be zero. */
const WHOLE_UNITS_ONLY = new Set(['isk', 'ugx']);
/** Charged with two decimal places, but paid out in whole units. */
const WHOLE_PAYOUTS_ONLY = new Set(['huf', 'twd']);

const EIGHT_DIGITS = 99_999_999;
const MAXIMUMS = new Map(Object.entries({ cop: 9_999_999_999, idr: 999_999_999_999 }));
const MINIMUMS = new Map([
  ...'usd eur cad aud nzd chf sgd jpy'.split(' ').map((code) => [code, 50] as const),
  ...Object.entries({ gbp: 30, sek: 300, nok: 300, dkk: 250, pln: 200, mxn: 1000, huf: 17_500 }),
]);

export const currency = z
  .string()
  .toLowerCase()
  .refine((code) => KNOWN.has(code), 'expected a three-letter currency code');

/** Throws if the amount is too large, or more precise than the currency allows. */
export function checkAmount(amount: number, code: string, param: string): void {
  checkMaximum(amount, code, param, MAXIMUMS.get(code));
  const step = WHOLE_UNITS_ONLY.has(code) ? 100 : THREE_DECIMALS.has(code) ? 10 : 1;
  if (amount % step !== 0) {
    throw invalid(`An amount in ${code.toUpperCase()} must be a multiple of ${step}.`, { param });
  }
}

export function checkMaximum(
  amount: number,
  code: string,
  param: string,
  most = EIGHT_DIGITS,
): void {
  if (amount > most) {
    throw invalid(`The amount must be no more than ${formatAmount(most, code)}.`, {
      code: 'amount_too_large',
      param,
    });
  }
}

export function minimumCharge(code: string): number {
  return MINIMUMS.get(code) ?? 1;
}

/** The largest amount of `balance` that can be paid out. */
export function payableOf(balance: number, code: string): number {
  return WHOLE_PAYOUTS_ONLY.has(code) ? balance - (balance % 100) : balance;
}

/** Validates an amount to refund, reverse or dispute. It defaults to all that is `left`. */
export function amountToReturn(asked: number | undefined, left: number, code: string): number {
  if (left === 0)
    throw invalid('The full amount has already been refunded or reversed.', { param: 'amount' });
  if (asked === undefined) return left;
  checkAmount(asked, code, 'amount');
  if (asked > left) {
    throw invalid(
      `${formatAmount(asked, code)} is greater than the remaining amount (${formatAmount(left, code)}).`,
      { param: 'amount' },
    );
  }
  return asked;
}

/**
 * Throws if the amount is invalid or below the minimum charge. Zero is allowed: nothing is charged.
 */
export function checkChargeable(amount: number, code: string, param: string): void {
  checkAmount(amount, code, param);
  const minimum = minimumCharge(code);
  if (amount > 0 && amount < minimum) {
    throw invalid(`The total must be at least ${formatAmount(minimum, code)}.`, {
      code: 'amount_too_small',
      param,
    });
  }
}

export function formatAmount(amount: number, code: string): string {
  const decimals = NO_DECIMALS.has(code) ? 0 : THREE_DECIMALS.has(code) ? 3 : 2;
  return (amount / 10 ** decimals).toLocaleString('en-US', {
    style: 'currency',
    currency: code,
    minimumFractionDigits: WHOLE_UNITS_ONLY.has(code) ? 0 : decimals,
    maximumFractionDigits: decimals,
  });
}

import { z } from 'zod';
import { invalid } from '../errors';

const KNOWN = new Set(Intl.supportedValuesOf('currency').map((code) => code.toLowerCase()));
const NO_DECIMALS = new Set(
  'bif clp djf gnf jpy kmf krw mga pyg rwf vnd vuv xaf xof xpf'.split(' '),
);
const THREE_DECIMALS = new Set('bhd jod kwd omr tnd'.split(' '));
/** Written with two decimals, which are always zero. */
const WHOLE_UNITS_ONLY = new Set(['isk', 'ugx']);
/** Charged with two decimals, but paid out without. */
const WHOLE_PAYOUTS_ONLY = new Set(['huf', 'twd']);

const MAXIMUM = 99_999_999;
const MINIMUMS = new Map([
  ...'usd eur cad aud nzd chf sgd jpy'.split(' ').map((code) => [code, 50] as const),
  ...Object.entries({ gbp: 30, sek: 300, nok: 300, dkk: 250, pln: 200, mxn: 1000, huf: 17_500 }),
]);

export const currency = z
  .string()
  .toLowerCase()
  .refine((code) => KNOWN.has(code), 'expected a three-letter currency code');

/** Refuses what cannot be an amount in this currency at all. */
export function checkAmount(amount: number, code: string, param: string): void {
  if (amount > MAXIMUM) {
    throw invalid(`The amount must be no more than ${formatAmount(MAXIMUM, code)}.`, {
      code: 'amount_too_large',
      param,
    });
  }
  const step = WHOLE_UNITS_ONLY.has(code) ? 100 : THREE_DECIMALS.has(code) ? 10 : 1;
  if (amount % step !== 0) {
    throw invalid(`An amount in ${code.toUpperCase()} must be a multiple of ${step}.`, { param });
  }
}

export function minimumCharge(code: string): number {
  return MINIMUMS.get(code) ?? 1;
}

/** As much of a balance as one payout can take. */
export function payableOf(balance: number, code: string): number {
  return WHOLE_PAYOUTS_ONLY.has(code) ? balance - (balance % 100) : balance;
}

/** How much of `left` to refund: the requested amount, or all of it. */
export function amountToReturn(asked: number | undefined, left: number, code: string): number {
  if (left === 0) throw invalid('All of it has been returned already.', { param: 'amount' });
  if (asked === undefined) return left;
  checkAmount(asked, code, 'amount');
  if (asked > left) {
    throw invalid(
      `${formatAmount(asked, code)} is more than the ${formatAmount(left, code)} that is left.`,
      { param: 'amount' },
    );
  }
  return asked;
}

/** Refuses what cannot be charged. Zero passes, as nothing is charged then. */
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

import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { currencyRules, fromStripeAmount, isCurrency, toStripeAmount } from './currency';
import { chargeProblem } from './limits';
import { formatMoney, parseDecimalText, toDecimalText } from './text';

fc.configureGlobal({ seed: 2, numRuns: 1000 });

const currencies = fc.constantFrom('usd', 'jpy', 'kwd', 'isk', 'huf');
const amounts = fc.nat(99_999_999);

test.each([
  [123_456, 'usd', '$1,234.56'],
  [1005, 'jpy', '¥1,005'],
  [12_340, 'kwd', 'KWD 12.340'],
  [17_500, 'huf', 'HUF 175.00'],
])('formats %i %s as %s', (amount, currency, text) => {
  expect(formatMoney(amount, currency).replace(/\s/g, ' ')).toBe(text);
});

test("an amount round-trips through a form field and through Stripe's format", () => {
  fc.assert(
    fc.property(amounts, currencies, (amount, currency) => {
      expect(parseDecimalText(toDecimalText(amount, currency), currency)).toBe(amount);
      expect(fromStripeAmount(toStripeAmount(amount, currency), currency)).toBe(amount);
    }),
  );
});

test.each([
  ['19.99', 'usd', 1999],
  [' 12,5 ', 'usd', 1250],
  ['.5', 'usd', 50],
  ['1.005', 'kwd', 1005],
  ['1.005', 'usd', null],
  ['1,005', 'kwd', null],
  ['1,005', 'jpy', null],
  ['10.5', 'jpy', null],
  ['-1', 'usd', null],
  ['1e3', 'usd', null],
  ['', 'usd', null],
])('parses %j in %s as %j', (text, currency, amount) => {
  expect(parseDecimalText(text, currency)).toBe(amount);
});

test.each([
  ['usd', 50, 99_999_999],
  ['gbp', 30, 99_999_999],
  ['kwd', 10, 99_999_990],
  ['isk', 1, 999_999],
  ['cop', 1, 9_999_999_999],
  ['idr', 1, 999_999_999_999],
])('%s can be charged from %i to %i', (currency, least, most) => {
  const { step } = currencyRules(currency);
  const allowed = [least - step, least, most, most + step].map(
    (amount) => chargeProblem(amount, currency) === null,
  );
  expect(allowed).toEqual([false, true, true, false]);
});

test('accepts only real currency codes', () => {
  expect(['eur', 'EUR', 'abc', 'euro'].map(isCurrency)).toEqual([true, false, false, false]);
});

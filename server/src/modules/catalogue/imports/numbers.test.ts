import { expect, test } from '@jest/globals';
import { formatMoney } from '@markethall/shared/money';
import fc from 'fast-check';
import { decimalMarkOf, readCount, readPrice } from './numbers';

test.each([
  ['55', 'usd', 5500],
  ['.5', 'usd', 50],
  ['19.99', 'usd', 1999],
  ['1,60', 'eur', 160],
  ['1.234,5', 'eur', 123_450],
  ['1,234.50', 'usd', 123_450],
  ['1\u202f234,50\u00a0€', 'eur', 123_450],
  ["CHF 1'234.–", 'chf', 123_400],
  ['Fr. 12.50', 'chf', 1250],
  ['12,- EUR', 'eur', 1200],
  ['US$ 5', 'usd', 500],
  ['$5.00 USD', 'usd', 500],
  ['$5', 'aud', 500],
  ['199 kr.', 'sek', 19_900],
  ['₹1,23,456.00', 'inr', 12_345_600],
  ['1,200', 'jpy', 1200],
  ['１２００円', 'jpy', 1200],
  ['1200.00', 'jpy', 1200],
  ['0.250', 'kwd', 250],
  ['12.5000', 'usd', 1250],
  ['1,000,000', 'usd', 100_000_000],
])('%s in %s is %d', (cell, currency, amount) => {
  expect(readPrice(cell, currency)).toBe(amount);
});

test.each([
  ['1,234', 'Select the file’s decimal separator'],
  ['1.200', 'Select the file’s decimal separator'],
  ['€5', 'isn’t in this marketplace’s currency'],
  ['5 GBP', 'isn’t in this marketplace’s currency'],
  ['CA$5', 'isn’t in this marketplace’s currency'],
  ['49 kr', 'isn’t in this marketplace’s currency'],
  ['-5', 'can’t be negative'],
  ['($5.00)', 'can’t be negative'],
  ['0.125', 'too many decimal places'],
  ['12,34,5', 'isn’t a valid price'],
  ['12 50', 'isn’t a valid price'],
  ['5-10', 'isn’t a valid price'],
  ['from 5', 'isn’t a valid price'],
  ['5%', 'isn’t a valid price'],
  ['1.2E+3', 'isn’t a valid price'],
  ['2024-05-12', 'isn’t a valid price'],
  ['free', 'isn’t a valid price'],
  ['9999999999999999', 'too high'],
])('%s is refused: %s', (cell, reason) => {
  expect(() => readPrice(cell, 'usd')).toThrow(reason);
});

test("the file's decimal mark settles only what a cell leaves open", () => {
  expect(['1,60', '1.234,00', '1.60', '1.234', '12'].map(decimalMarkOf)).toEqual([
    'comma',
    'comma',
    'point',
    undefined,
    undefined,
  ]);
  expect(readPrice('1.200', 'eur', { shown: 'comma' })).toBe(120_000);
  expect(readPrice('1.200', 'eur', { chosen: 'point' })).toBe(120);
  expect(() => readPrice('1,200', 'eur', { shown: 'comma' })).toThrow('decimal separator');
  expect(readPrice('1.20', 'eur', { chosen: 'comma' })).toBe(120);
  expect([readCount('1.000', 'comma'), readCount('5.000', 'point'), readCount('-3')]).toEqual([
    1000, 5, 0,
  ]);
});

test('an amount reads back as any of these languages writes it', () => {
  const locale = fc.constantFrom(
    'en-US',
    'en-IN',
    'de-DE',
    'de-CH',
    'fr-FR',
    'sv-SE',
    'nl-NL',
    'ja-JP',
  );
  fc.assert(
    fc.property(
      fc.nat(99_999_999),
      fc.constantFrom('eur', 'gbp', 'chf'),
      locale,
      (amount, currency, language) => {
        expect(
          readPrice(formatMoney(amount, currency, language).replace('£GB', '£'), currency),
        ).toBe(amount);
      },
    ),
    { seed: 51, numRuns: 300 },
  );
});

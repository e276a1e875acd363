import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseDecimalText, toDecimalText } from './text';

const locales = fc.constantFrom('en-US', 'es', 'es-MX', 'de-CH', 'fr', 'en-IN', 'ar-EG', 'fa');
const currencies = fc.constantFrom('usd', 'jpy', 'kwd');
const amounts = fc.nat(99_999_999);

test.each([
  ['es-ES', 'eur', '12,50'],
  ['es-MX', 'mxn', '12.50'],
  ['es-ES', 'kwd', '1,250'],
  ['es-ES', 'jpy', '1250'],
  [undefined, 'eur', '12.50'],
])('in %s, formats 1250 %s for a form field as %s', (locale, currency, text) => {
  expect(toDecimalText(1250, currency, locale)).toBe(text);
});

test.each([
  ['es-ES', 'eur', '12,50', 1250],
  ['es-ES', 'eur', '12.50', 1250],
  ['es-ES', 'eur', '1.250', null],
  ['es-ES', 'eur', '1.250,00', null],
  ['es-ES', 'kwd', '1,250', 1250],
  ['es-ES', 'kwd', ' 1.250 ', null],
  ['es-MX', 'kwd', '1,250', null],
  ['es-MX', 'kwd', '1.250', 1250],
])('in %s and %s, parses %j as %j', (locale, currency, text, amount) => {
  expect(parseDecimalText(text, currency, locale)).toBe(amount);
});

test('an unedited form field parses back to the same amount', () => {
  fc.assert(
    fc.property(amounts, currencies, locales, (amount, currency, locale) => {
      const text = toDecimalText(amount, currency, locale);
      expect(parseDecimalText(text, currency, locale)).toBe(amount);
    }),
  );
});

test('a thousands separator is never read as a decimal separator', () => {
  fc.assert(
    fc.property(fc.nat(999_999), currencies, locales, (whole, currency, locale) => {
      const read = parseDecimalText(whole.toLocaleString(locale), currency, locale);
      expect([null, parseDecimalText(String(whole), currency)]).toContain(read);
    }),
  );
});

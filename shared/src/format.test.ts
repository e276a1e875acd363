import { expect, test } from '@jest/globals';
import { formatFor } from './format';

test.each([
  [1, '1 KB'],
  [35_000, '34 KB'],
  [1_048_575, '1 MB'],
  [2_600_000, '2.5 MB'],
  [500 * 1024 ** 2, '500 MB'],
])('formats %i bytes as %s', (bytes, text) => {
  expect(formatFor('en-US').fileSize(bytes)).toBe(text);
});

test.each([
  ['en-US', '−€12,345.50', '7.5%', 'Jan 31', 'Germany'],
  ['es-ES', '−12.345,50\u00a0€', '7,5\u00a0%', '31 ene', 'Alemania'],
  ['en-x-de-DE', '−12.345,50\u00a0€', '7,5\u00a0%', '31. Jan.', 'Germany'],
])('formats values for the locale %s', (locale, ...expected) => {
  const { money, percent, day, country } = formatFor(locale);
  expect([money(-1234550, 'eur'), percent(7.5), day('2030-01-31'), country('DE')]).toEqual(
    expected,
  );
});

import { afterEach, expect, test } from '@jest/globals';
import { translatorFor } from '@/test/in-english';
import { ApiError } from './api/errors';
import { parseFields, toLocalText, type FieldValues } from './field-values';
import { setTranslator } from './i18n/translate';

function readOne(kind: keyof FieldValues, text: string, currency = 'usd'): unknown {
  try {
    return parseFields(
      () => text,
      currency,
      (values) => values[kind]('field'),
    );
  } catch (error) {
    return error instanceof ApiError ? error.fields[0]?.message : error;
  }
}

test.each([
  ['usd', ' 4,5 ', 450],
  ['usd', '0', 0],
  ['jpy', '500', 500],
  ['kwd', '1.25', 1250],
  ['usd', '', 'Enter a valid amount, such as 12.50.'],
  ['jpy', '5.5', 'Enter a valid amount, such as 1250.'],
  ['kwd', '1.255', expect.stringContaining('a multiple of')],
])('in %s, parses %j as money', (currency, text, expected) => {
  expect(readOne('money', text, currency)).toEqual(expected);
});

afterEach(() => setTranslator('en-US', translatorFor()));

test.each([
  ['money', 'eur', '12,50', 1250],
  ['money', 'kwd', '1,250', 1250],
  ['money', 'kwd', '1.250', 'Enter a valid amount, such as 1,250.'],
  ['percent', 'eur', '8,875', 8.875],
  ['percent', 'eur', '1.000', 'Enter a valid percentage, such as 10 or 7,5.'],
] as const)(
  'with a decimal comma, parses %s in %s typed as %j',
  (kind, currency, text, expected) => {
    setTranslator('en-x-de-DE', translatorFor());
    expect(readOne(kind, text, currency)).toBe(expected);
  },
);

test.each(['optionalMoney', 'optionalCount', 'optionalDateTime'] as const)(
  '%s returns null when empty, and rejects other text',
  (kind) => {
    expect(readOne(kind, ' ')).toBeNull();
    expect(readOne(kind, 'soon')).toMatch(/such as|leave this blank/);
  },
);

test('a count must be at least 1', () => {
  expect(readOne('optionalCount', '25')).toBe(25);
  expect(readOne('optionalCount', '0')).toMatch(/1 or more/);
});

test('parses and formats a date and time in the local time zone', () => {
  const timestamp = String(readOne('optionalDateTime', '2030-07-01T09:30'));
  expect(timestamp).toBe(new Date(2030, 6, 1, 9, 30).toISOString());
  expect(toLocalText(timestamp)).toBe('2030-07-01T09:30');
});

test('reports every invalid field at once', () => {
  const build = (values: FieldValues): unknown => [values.required('a'), values.percent('b')];
  expect(() => parseFields(() => '', 'usd', build)).toThrow(
    expect.objectContaining({
      fields: [expect.objectContaining({ path: 'a' }), expect.objectContaining({ path: 'b' })],
    }),
  );
});

import { expect, test } from '@jest/globals';
import { chooseLocale, conventionsOf, languageOf } from './locale';

test.each([
  [undefined, undefined, 'en-US'],
  ['*', undefined, 'en-US'],
  ['en-GB,en;q=0.9', undefined, 'en-GB'],
  ['en;q=0.5, es-MX', undefined, 'es-MX'],
  ['es;q=0, en-AU', undefined, 'en-AU'],
  ['de-DE,de;q=0.9,es;q=0.8', undefined, 'es-x-de-DE'],
  ['de-DE', 'en', 'en-x-de-DE'],
  ['en-US', 'es', 'es'],
  ['en-US,es-AR', 'es', 'es-AR'],
  ['es-ES', 'constructor', 'es-ES'],
  ['<b>,zz-ZZ,en-GB-u-nu-thai', undefined, 'en-GB'],
])('Accept-Language %s with the preference %s gives %s', (header, picked, locale) => {
  expect(chooseLocale(header, picked)).toBe(locale);
});

test('a locale holds both the language and the number format', () => {
  expect([languageOf('en-x-de-DE'), conventionsOf('en-x-de-DE')]).toEqual(['en', 'de-DE']);
  expect([languageOf('es-MX'), conventionsOf('es-MX')]).toEqual(['es', 'es-MX']);
});

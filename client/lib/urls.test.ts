import { expect, test } from '@jest/globals';
import { decodeSegment, localPath, oneOf, withQuery } from './urls';

test('a query string omits empty values but keeps a zero', () => {
  expect(withQuery('/search', { q: '', sort: undefined, shop: null })).toBe('/search');
  expect(withQuery('/search', { q: 'a & b', n: 0, after: ['x', 'y'] })).toBe(
    '/search?q=a+%26+b&n=0&after=x&after=y',
  );
});

test('accepts a path on this site, with its query string', () => {
  expect(localPath('/checkout?product=tea&quantity=2')).toBe('/checkout?product=tea&quantity=2');
});

test.each([
  undefined,
  'seller',
  'https://elsewhere.example',
  '//elsewhere.example',
  '/\\elsewhere.example',
  '/\t/elsewhere.example',
  '/.//elsewhere.example',
  '//',
  'javascript:void 0',
])('%j falls back to the home page', (next) => {
  expect(localPath(next)).toBe('/');
});

test('accepts only a listed choice from the URL', () => {
  const choices = { once: 'One-time' };
  expect(['once', 'twice', 'toString', null].map((value) => oneOf(choices, value))).toEqual([
    'once',
    undefined,
    undefined,
    undefined,
  ]);
});

test('decodes a path segment, and leaves a malformed one unchanged', () => {
  expect(decodeSegment('%E8%8C%B6')).toBe('茶');
  expect(decodeSegment('100%')).toBe('100%');
});

import { expect, test } from '@jest/globals';
import { decodeSegment, localPath, oneOf, withQuery } from './urls';

test('a query leaves out what is empty, and keeps a zero', () => {
  expect(withQuery('/search', { q: '', sort: undefined, shop: null })).toBe('/search');
  expect(withQuery('/search', { q: 'a & b', n: 0, after: ['x', 'y'] })).toBe(
    '/search?q=a+%26+b&n=0&after=x&after=y',
  );
});

test('a path on this site is followed, with its query', () => {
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
])('%j leads to the front page', (next) => {
  expect(localPath(next)).toBe('/');
});

test('only a listed choice is taken from an address', () => {
  const choices = { once: 'One-time' };
  expect(['once', 'twice', 'toString', null].map((value) => oneOf(choices, value))).toEqual([
    'once',
    undefined,
    undefined,
    undefined,
  ]);
});

test('a segment is decoded, and a broken one is left as it is', () => {
  expect(decodeSegment('%E8%8C%B6')).toBe('茶');
  expect(decodeSegment('100%')).toBe('100%');
});

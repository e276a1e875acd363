import { expect, test } from '@jest/globals';
import { pickShowcase } from './showcase';

const product = (name: string, change = {}) => ({
  name,
  shop: { id: name.charAt(0) },
  image: {},
  soldOut: false,
  ...change,
});

test('every shop has its turn before any has a second', () => {
  const picked = pickShowcase(
    ['a1', 'a2', 'a3', 'b1'].map((name) => product(name)),
    3,
  );
  expect(picked.map(({ name }) => name)).toEqual(['a1', 'b1', 'a2']);
});

test('what has no picture or is sold out is not shown', () => {
  expect(
    pickShowcase([product('a1', { image: null }), product('b1', { soldOut: true })], 3),
  ).toEqual([]);
});

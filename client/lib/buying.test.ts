import { expect, test } from '@jest/globals';
import { buyableQuantity } from './buying';

test.each([
  ['3', null, 3],
  [undefined, null, 1],
  ['many', null, 1],
  ['-2', null, 1],
  ['2.9', null, 2],
  ['5000', null, 999],
  ['9', 4, 4],
  ['9', 0, 1],
])('typing %j with a stock of %j gives a quantity of %d', (text, stock, quantity) => {
  expect(buyableQuantity(text, { stock, interval: null })).toBe(quantity);
});

test('a subscription’s quantity is always 1', () => {
  expect(buyableQuantity('3', { stock: null, interval: 'month' })).toBe(1);
});

import { expect, test } from '@jest/globals';
import { translatorFor } from '@/test/in-english';
import { stockWarning } from './stock-warning';

test.each([
  [3, [4, null], undefined],
  [3, [3], 'Low stock'],
  [3, [0, 2, null], '2 low on stock'],
  [0, [0, 1], '1 low on stock'],
  [null, [0, 1], undefined],
  [null, [0, 0], 'Sold out'],
])('with a low-stock threshold of %j, stock levels of %j show %j', (lowStockAt, stocks, label) => {
  const variants = stocks.map((stock) => ({ stock }));
  expect(stockWarning({ lowStockAt, variants }, translatorFor('products.list'))?.label).toBe(label);
});

import { expect, test } from '@jest/globals';
import { assignColumn, fieldOf } from './assign-column';

const IN_USE = { title: 'Name', price: 'Cost' };

test('a field moves to the column that is chosen for it', () => {
  const columns = { ...IN_USE, ...assignColumn(IN_USE, 'Retail', 'price') };
  expect([fieldOf(columns, 'Retail'), fieldOf(columns, 'Cost')]).toEqual(['price', undefined]);
});

test('what a column held is switched off, or it would be recognised again', () => {
  expect(assignColumn(IN_USE, 'Cost', 'salePrice')).toEqual({ price: null, salePrice: 'Cost' });
  expect(assignColumn(IN_USE, 'Name', undefined)).toEqual({ title: null });
});

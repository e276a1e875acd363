import { expect, test } from '@jest/globals';
import { assignColumn, fieldOf } from './assign-column';

const IN_USE = { title: 'Name', price: 'Cost' };

test('assigning a field to a column removes it from its previous column', () => {
  const columns = { ...IN_USE, ...assignColumn(IN_USE, 'Retail', 'price') };
  expect([fieldOf(columns, 'Retail'), fieldOf(columns, 'Cost')]).toEqual(['price', undefined]);
});

test('sets the column’s previous field to null, so it is not detected again', () => {
  expect(assignColumn(IN_USE, 'Cost', 'salePrice')).toEqual({ price: null, salePrice: 'Cost' });
  expect(assignColumn(IN_USE, 'Name', undefined)).toEqual({ title: null });
});

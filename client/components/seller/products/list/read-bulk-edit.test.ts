import '@/test/in-english';
import { expect, test } from '@jest/globals';
import { parseFields } from '@/lib/field-values';
import { type BulkChange, readBulkEdit } from './read-bulk-edit';

const read = (fields: Record<string, string>): BulkChange =>
  parseFields((name) => fields[name] ?? '', 'usd', readBulkEdit);

test.each([
  [{}, {}],
  [
    { status: 'draft', addTags: 'sale, gift' },
    { status: 'draft', addTags: ['sale', 'gift'] },
  ],
  [{ priceAction: 'set', price: '12,50' }, { price: { to: 1250 } }],
  [{ priceAction: 'lower', price: '7.5%' }, { price: { byPercent: -7.5 } }],
  [{ onHandAction: 'set', onHand: '0' }, { onHand: 0 }],
  [
    { onHandAction: 'clear', categoryAction: 'clear' },
    { onHand: null, category: null },
  ],
])('the fields %j give the change %j', (fields, change) => {
  expect(read(fields)).toEqual(change);
});

test.each(['price', 'onHand', 'category'])('rejects an empty %s instead of clearing it', (name) => {
  expect(() => read({ [`${name}Action`]: 'set' })).toThrow(
    'Check the highlighted fields and try again.',
  );
});

test.each(['101', '7.125'])('rejects lowering prices by %s percent', (price) => {
  expect(() => read({ priceAction: 'lower', price })).toThrow(
    'Check the highlighted fields and try again.',
  );
});

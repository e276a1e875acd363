import '@/test/in-english';
import { expect, test } from '@jest/globals';
import { commissionFor, sellerShare } from './seller-share';
import { blankDraft, draftOf, parseVariants, type VariantDraft } from './variant-draft';

const SAVED = {
  id: 'v1',
  title: 'Large',
  sku: null,
  barcode: null,
  price: 1250,
  compareAtPrice: 1500,
  optionValues: [],
  stock: 7,
  interval: null,
  trialDays: null,
};

const typed = (fields: Partial<VariantDraft>): VariantDraft => ({
  ...blankDraft('new'),
  price: '5',
  ...fields,
});

test.each([
  ['usd', '19.99', 1999, 1799],
  ['eur', '12,5', 1250, 1125],
  ['jpy', '1005', 1005, 904],
  ['kwd', '1.25', 1250, 1120],
])('in %s, %j is %d, of which the seller gets %d', (currency, price, amount, share) => {
  expect(parseVariants([typed({ price })], currency)).toMatchObject({
    variants: [{ price: amount }],
    errors: [],
  });
  expect(sellerShare(price, currency, 10)).toBe(share);
});

test.each([
  ['usd', '', 'such as 12.50'],
  ['usd', '1,000', 'such as 12.50'],
  ['usd', '1000000', 'more than $999,999.99'],
  ['jpy', '10.5', 'such as 1250'],
  ['kwd', '1.255', 'in steps of'],
])('in %s, %j is refused', (currency, price, advice) => {
  expect(parseVariants([typed({ price })], currency).errors).toEqual([
    { path: 'variants.0.price', message: expect.stringContaining(advice) },
  ]);
  expect(sellerShare(price, currency, 10)).toBeNull();
});

test('each error names its own row and field', () => {
  const { errors } = parseVariants(
    [typed({}), typed({ stock: '-1', interval: 'month', trialDays: 'two' })],
    'usd',
  );
  expect(errors.map(({ path }) => path)).toEqual(['variants.1.stock', 'variants.1.trialDays']);
});

test('stock is sent only when it was changed', () => {
  const draft = draftOf(SAVED, 'usd');
  const { variants } = parseVariants(
    [draft, { ...draft, stock: '0' }, { ...draft, stock: '' }],
    'usd',
  );
  expect(variants[0]).toEqual({ ...SAVED, optionValues: undefined, stock: undefined });
  expect(variants.map(({ stock }) => stock)).toEqual([undefined, 0, null]);
});

test('a barcode that is emptied is removed', () => {
  const draft = draftOf({ ...SAVED, barcode: '4006381333931' }, 'usd');
  const { variants } = parseVariants([draft, { ...draft, barcode: ' ' }], 'usd');
  expect(variants.map(({ barcode }) => barcode)).toEqual(['4006381333931', null]);
});

test('a category’s commission is found however it is typed, also one of nothing', () => {
  const commission = { percent: 10, categories: [{ name: 'Books', percent: 0 }] };
  expect(commissionFor(commission, ' bOOKS ')).toBe(0);
  expect(commissionFor(commission, 'Book')).toBe(10);
});

test.each([
  ['home>ceramics > Mugs', 5],
  ['Home > Ceramics', 5],
  ['Home > Ceramics and glass', 20],
  ['Homeware', 10],
  ['Ceramics', 10],
])('%j pays the rate of the nearest category, %d', (category, percent) => {
  const categories = [
    { name: 'Home', percent: 20 },
    { name: 'Home > Ceramics', percent: 5 },
  ];
  expect(commissionFor({ percent: 10, categories }, category)).toBe(percent);
});

test('a trial goes only with a subscription', () => {
  const { variants } = parseVariants(
    [typed({ trialDays: '14' }), typed({ trialDays: '14', interval: 'year' })],
    'usd',
  );
  expect(variants.map(({ trialDays }) => trialDays)).toEqual([null, 14]);
});

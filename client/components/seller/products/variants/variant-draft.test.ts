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
  expect(parseVariants([typed({ price })], currency, 'en-US')).toMatchObject({
    variants: [{ price: amount }],
    errors: [],
  });
  expect(sellerShare(price, currency, 'en-US', 10)).toBe(share);
});

test.each([
  ['usd', '', 'such as 12.50'],
  ['usd', '1,000', 'such as 12.50'],
  ['usd', '1000000', '$999,999.99 or less'],
  ['jpy', '10.5', 'such as 1250'],
  ['kwd', '1.255', 'a multiple of'],
])('in %s, the price %j is rejected', (currency, price, advice) => {
  expect(parseVariants([typed({ price })], currency, 'en-US').errors).toEqual([
    { path: 'variants.0.price', message: expect.stringContaining(advice) },
  ]);
  expect(sellerShare(price, currency, 'en-US', 10)).toBeNull();
});

test('formats and parses prices with a decimal comma in Spanish', () => {
  const draft = draftOf(SAVED, 'kwd', 'es-ES');
  expect(draft).toMatchObject({ price: '1,250', compareAtPrice: '1,500' });
  expect(parseVariants([draft], 'kwd', 'es-ES')).toMatchObject({
    variants: [{ price: 1250, compareAtPrice: 1500 }],
    errors: [],
  });
  expect(sellerShare(draft.price, 'kwd', 'es-ES', 10)).toBe(1120);
});

test.each([
  ['eur', '12,50'],
  ['kwd', '1,250'],
])('in %s, rejects the ambiguous "1.250" in Spanish and suggests %s', (currency, example) => {
  expect(parseVariants([typed({ price: '1.250' })], currency, 'es-ES').errors).toEqual([
    { path: 'variants.0.price', message: expect.stringContaining(example) },
  ]);
  expect(sellerShare('1.250', currency, 'es-ES', 10)).toBeNull();
});

test('each error names its own row and field', () => {
  const { errors } = parseVariants(
    [typed({}), typed({ stock: '-1', interval: 'month', trialDays: 'two' })],
    'usd',
    'en-US',
  );
  expect(errors.map(({ path }) => path)).toEqual(['variants.1.stock', 'variants.1.trialDays']);
});

test('stock is sent only when it was changed', () => {
  const draft = draftOf(SAVED, 'usd', 'en-US');
  const { variants } = parseVariants(
    [draft, { ...draft, stock: '0' }, { ...draft, stock: '' }],
    'usd',
    'en-US',
  );
  expect(variants[0]).toEqual({ ...SAVED, optionValues: undefined, stock: undefined });
  expect(variants.map(({ stock }) => stock)).toEqual([undefined, 0, null]);
});

test('clearing the barcode field removes the barcode', () => {
  const draft = draftOf({ ...SAVED, barcode: '4006381333931' }, 'usd', 'en-US');
  const { variants } = parseVariants([draft, { ...draft, barcode: ' ' }], 'usd', 'en-US');
  expect(variants.map(({ barcode }) => barcode)).toEqual(['4006381333931', null]);
});

test('finds a category’s commission regardless of case and spacing, even if it is 0%', () => {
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

test('sends a trial only for a subscription', () => {
  const { variants } = parseVariants(
    [typed({ trialDays: '14' }), typed({ trialDays: '14', interval: 'year' })],
    'usd',
    'en-US',
  );
  expect(variants.map(({ trialDays }) => trialDays)).toEqual([null, 14]);
});

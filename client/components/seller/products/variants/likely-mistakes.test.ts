import { findLowCompareAtPrices, findRepeatedSkus } from './likely-mistakes';
import { blankDraft } from './variant-draft';

test('a SKU is repeated in any letter case, but a blank one never is', () => {
  const drafts = ['MUG', '', ' mug ', 'JUG', '', 'mug'].map((sku) => ({ ...blankDraft(sku), sku }));
  expect(findRepeatedSkus(drafts)).toEqual(['mug']);
});

test('a compare-at price has to be above the price', () => {
  const drafts = ['', 'x', '9.99', '10', '10.01'].map((compareAtPrice) => ({
    ...blankDraft(compareAtPrice),
    price: '10',
    compareAtPrice,
  }));
  expect(findLowCompareAtPrices(drafts, 'usd', 'en-US')).toEqual([
    { price: 1000, compareAtPrice: 999 },
    { price: 1000, compareAtPrice: 1000 },
  ]);
});

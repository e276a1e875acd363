import { expect, test } from '@jest/globals';
import { productJsonLd } from './product-json-ld';
import { sitemapResponse } from './sitemap-xml';
import { summaryOf } from './summary';

process.env.MARKETHALL_PUBLIC_URL = 'https://hall.example';

const PRODUCT = {
  title: 'Tea </script><!--',
  slug: '茶',
  description: '',
  images: [],
  shop: { name: 'Kiln' },
  currency: 'usd',
  variants: [{ id: 'one', price: 1990, stock: 0 }],
};

test('escapes a seller’s text in JSON-LD', () => {
  const json = productJsonLd(PRODUCT);
  expect(json).not.toContain('<');
  expect(JSON.parse(json)).toMatchObject({
    name: PRODUCT.title,
    url: 'https://hall.example/products/%E8%8C%B6',
    offers: { availability: 'https://schema.org/OutOfStock' },
  });
});

test.each([
  ['usd', '19.90'],
  ['jpy', '1990'],
  ['kwd', '1.990'],
])('an offer in %s has its exact price', (currency, price) => {
  const { offers } = JSON.parse(productJsonLd({ ...PRODUCT, currency }));
  expect(offers).toMatchObject({ price, priceCurrency: currency.toUpperCase() });
});

test('includes a rating only if the product has one', () => {
  const rated = JSON.parse(productJsonLd({ ...PRODUCT, rating: { average: 4.5, count: 2 } }));
  expect(rated.aggregateRating).toMatchObject({ ratingValue: 4.5, ratingCount: 2 });
  expect(productJsonLd({ ...PRODUCT, rating: null })).not.toContain('aggregateRating');
});

test('nothing is in stock during a holiday', () => {
  const product = { ...PRODUCT, variants: [{ id: 'one', price: 1990, stock: 3 }] };
  expect(productJsonLd(product)).toContain('/InStock');
  expect(productJsonLd(product, { isOnHoliday: true })).toContain('/OutOfStock');
});

test('each plan is an offer with its own URL and billing period', () => {
  const variants = ['month', 'year'].map((id) => ({ id, interval: id, price: 500, stock: null }));
  const [, yearly] = JSON.parse(productJsonLd({ ...PRODUCT, variants })).offers;
  expect(yearly.url).toMatch(/\?variant=year$/);
  expect(yearly.priceSpecification.referenceQuantity.unitCode).toBe('ANN');
});

test('a sitemap’s URLs are absolute and escaped', async () => {
  expect(await sitemapResponse('urlset', [{ path: "/it's?a=1&b=2" }]).text()).toContain(
    '<url><loc>https://hall.example/it&#39;s?a=1&#38;b=2</loc></url>',
  );
});

test('a summary is one line, and cuts neither a word nor a character', () => {
  expect(summaryOf('One.\n\nTwo.')).toBe('One. Two.');
  expect(summaryOf('stoneware '.repeat(30))).toMatch(/ stoneware…$/);
  expect(summaryOf('🫖'.repeat(100))).toBe(`${'🫖'.repeat(79)}…`);
});

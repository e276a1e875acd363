import { afterEach, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { useMarket } from '../../../../test/market';

afterEach(() => market.skipBacklog());
// At full speed, sending the imported products to Stripe would compete with the tests.
const market = useMarket({ currency: 'kwd', pauses: { betweenStripeRequests: 15 } });

const PIECES = [
  '=',
  '+',
  '-',
  '@',
  "'",
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\\',
  ' ',
  '>',
  '<b>',
  '&amp;',
  '007',
  '1.5',
  '3-6',
  'é',
  '急',
  '🍵',
  'a',
  'Total',
];
const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join('').trim() || 'a');
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const amount = fc.integer({ min: 100, max: 200_000 }).map((steps) => steps * 10);

const variant = fc.record({
  price: amount,
  compareAtPrice: maybe(amount),
  title: maybe(text),
  sku: maybe(text),
  barcode: maybe(fc.constantFrom('036000291452', '4006381333931')),
  stock: maybe(fc.nat(5000)),
  interval: maybe(fc.constantFrom('week', 'month', 'quarter', 'year')),
  weightGrams: maybe(fc.nat(30_000)),
});

const product = fc
  .record({
    title: text,
    words: text,
    isFormatted: fc.boolean(),
    kind: fc.constantFrom('physical', 'digital', 'service'),
    status: fc.constantFrom('active', 'draft'),
    category: maybe(text),
    tags: fc.array(text, { maxLength: 3 }),
    lowStockAt: fc.option(fc.nat(9)),
    optionNames: fc.uniqueArray(text, { maxLength: 3 }),
    variants: fc.array(variant, { minLength: 1, maxLength: 3 }),
  })
  .map(({ words, isFormatted, variants, ...details }) => ({
    ...details,
    ...(isFormatted
      ? { descriptionHtml: `<h2>Care</h2><div>${words}</div>` }
      : { description: words }),
    variants: variants.map((one, n) => ({
      ...one,
      trialDays: one.interval && n * 7,
      optionValues: details.optionNames.map((name) => name + n),
    })),
  }));

const essence = ({ id, slug, shop, createdAt, updatedAt, variants, ...rest }) => ({
  ...rest,
  variants: variants.map((one) => ({ ...one, id: undefined })),
});

test('any catalogue comes back from its export unchanged, and no cell starts like a formula', async () => {
  const [shop, other] = await market.shops(2);
  for (const one of fc.sample(product, { seed: 2030, numRuns: 60 }))
    await shop.post('/products', one);
  const products = await shop.products();
  const csv = await shop.export();

  expect(
    parse(csv, { bom: true })
      .flat()
      .filter((cell) => /^\s*[=+\-@]/.test(cell)),
  ).toEqual([]);
  expect(await shop.import(csv)).toMatchObject({
    format: 'markethall',
    problems: [],
    products: { unchanged: 60 },
  });
  expect(await shop.products()).toEqual(products);

  expect((await other.import(csv)).products.created).toBe(60);
  expect((await other.import(csv)).products.unchanged).toBe(60);
  expect((await other.products()).map(essence)).toEqual(products.map(essence));
});

test('an older export does not bring back what was sold since', async () => {
  const shop = await market.shop();
  const line = await shop.list(5000, { stock: 2 });
  const csv = await shop.export();
  await market.checkout([line]);
  await shop.import(csv);
  expect(await shop.stockOf(line)).toBe(1);
  await shop.import(csv.replace('KWD,2', 'KWD,5'));
  // One of the five is reserved.
  expect(await shop.stockOf(line)).toBe(4);
});

test('an edited export renames and reprices, and a row without an id is new', async () => {
  const shop = await market.shop();
  const {
    product: { id },
    variantId,
  } = await shop.list(1250, { title: 'Mug' });
  const csv = (await shop.export()).replace('Mug', 'Beaker').replace('1.250', '2.500');

  await shop.import(`${csv},Saucer${','.repeat(15)}3\n`);
  expect(await shop.products()).toMatchObject([
    { id, title: 'Beaker', variants: [{ id: variantId, price: 2500 }] },
    { title: 'Saucer', variants: [{ price: 3000 }] },
  ]);
});

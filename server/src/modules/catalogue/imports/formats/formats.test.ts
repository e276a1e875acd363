import { expect, test } from '@jest/globals';
import { fixture } from '../../../../../test/catalogue-files';
import { useMarket } from '../../../../../test/market';

// At full speed, sending the imported products to Stripe would compete with the tests.
const market = useMarket({ pauses: { betweenStripeRequests: 15 } });
const at = (row, words) => ({ row, message: expect.stringContaining(words) });

/** Imports a fixture twice, and answers what the first time did. */
async function bring(name) {
  const shop = await market.shop({ outcome: null });
  const run = await shop.import(fixture(name));
  const products = await shop.products();

  const again = await shop.import(fixture(name));
  expect(again.products).toEqual({ created: 0, updated: 0, unchanged: products.length });
  expect(await shop.products()).toEqual(products);
  await market.skipBacklog();
  return { run, products };
}

test('Shopify, with the older headers', async () => {
  const { run, products } = await bring('shopify-older.csv');
  expect(run).toMatchObject({
    status: 'done',
    format: 'shopify',
    rows: { total: 6, done: 6, skipped: 2 },
    pictures: { total: 3 },
    problems: [at(6, 'price is missing'), at(7, 'error in row 6')],
  });
  expect(run.warnings).toContainEqual(at(4, 'barcode "12345" was ignored'));
  expect(products).toMatchObject([
    {
      title: 'Linen apron',
      status: 'active',
      description: 'Washed linen, with one pocket.',
      descriptionHtml: '<p>Washed <strong>linen</strong>,\nwith one pocket.</p>',
      category: { path: 'Aprons' },
      tags: ['kitchen', 'linen'],
      options: [
        { name: 'Size', values: ['S', 'L'] },
        { name: 'Colour', values: ['Écru'] },
      ],
      variants: [
        {
          title: 'S / Écru',
          sku: 'AP-S',
          barcode: '4006381333931',
          price: 4200,
          compareAtPrice: 5500,
          stock: 4,
        },
        { title: 'L / Écru', price: 4450, compareAtPrice: null, stock: 0 },
      ],
    },
    {
      title: 'Tea towel, 26" wide',
      status: 'draft',
      options: [],
      variants: [{ title: null, price: 900, stock: null }],
    },
  ]);
});

test('Shopify, with the newer headers', async () => {
  const { run, products } = await bring('shopify-newer.csv');
  expect(run).toMatchObject({ format: 'shopify', problems: [], warnings: [] });
  expect(products).toMatchObject([
    {
      title: '“Moss” knitting pattern',
      kind: 'digital',
      category: { path: 'Arts > Patterns' },
      variants: [
        { title: 'English', price: 650, stock: null },
        { title: 'Deutsch', sku: 'MOSS-DE', compareAtPrice: 800 },
      ],
    },
    {
      status: 'draft',
      kind: 'physical',
      category: { path: 'Yarn' },
      variants: [{ price: 120_000, stock: null }],
    },
  ]);
});

test('WooCommerce', async () => {
  const { run, products } = await bring('woocommerce.csv');
  expect(run).toMatchObject({
    format: 'woocommerce',
    pictures: { total: 2 },
    problems: [at(5, 'Grouped'), at(6, 'External'), at(9, '"id:99"')],
  });
  expect(run.warnings).toContainEqual(at(3, 'any "Colour"'));
  expect(products).toMatchObject([
    {
      title: 'Rain hat',
      descriptionHtml:
        '<p>Keeps you dry.</p><p>Waxed cotton.<br />No lining.</p><p>Sponge clean.</p>',
      category: { path: 'Clothing > Hats & Caps' },
      tags: ['rain, snow', 'cotton', 'Sale'],
      variants: [
        { title: 'S / Any', price: 1800, stock: 2 },
        { title: 'M / Navy', price: 1500, compareAtPrice: 1800, stock: null },
      ],
    },
    { title: '=Field recordings', kind: 'digital', status: 'draft', variants: [{ price: 250 }] },
    { title: 'Hat brush', variants: [{ sku: 'HAT', price: 0, stock: 0 }] },
  ]);
});

test('WooCommerce in German, with a fourth option', async () => {
  const shop = await market.shop({ outcome: null });
  const attributes = [1, 2, 3, 4].map((n) => `Attribut ${n} Name,Attribut ${n} Wert(e)`).join();
  await shop.import(
    `ID,Typ,Name,Regulärer Preis,Übergeordnetes Produkt,${attributes}\n` +
      '1.0,variable,Regal,,\n2,variation,,"89,90",id:1,Holz,Eiche,Höhe,80,Breite,60,Füße,ja',
  );
  expect(await shop.products()).toMatchObject([
    {
      options: [{ name: 'Holz' }, { name: 'Höhe' }, { name: 'Breite, Füße', values: ['60, ja'] }],
      variants: [{ price: 8990 }],
    },
  ]);
});

test('Etsy', async () => {
  const { run, products } = await bring('etsy.csv');
  expect(run).toMatchObject({
    format: 'etsy',
    problems: [at(4, '"GBP", but this marketplace’s currency is USD')],
  });
  expect(products).toMatchObject([
    {
      descriptionHtml: '<p>Stitched by hand &lt;3</p><p>Ages 3+</p>',
      tags: ['felt toy', 'fox', 'Wool'],
      options: [{ name: 'Size' }, { name: 'Colour' }],
      variants: [
        { title: 'Small / Rust', price: 1495, stock: 2 },
        { title: 'Small / Grey', price: 1495, stock: 2 },
        { title: 'Large / Rust', price: 1495, stock: 1 },
        { title: 'Large / Grey', price: 1495, stock: 1 },
      ],
    },
    { title: 'Felt owl', variants: [{ sku: 'OWL', stock: 1 }] },
  ]);
});

test("a seller's own sheet", async () => {
  const { run, products } = await bring('plain.csv');
  expect(run).toMatchObject({
    format: 'plain',
    problems: [at(6, '"auf Anfrage" isn’t a valid price'), at(7, 'a total')],
  });
  expect(
    products.map(({ title, variants: [{ sku, price, stock }] }) => [title, sku, price, stock]),
  ).toEqual([
    ['Kräutertee', '007', 350, 12],
    ['Löffel', null, 0, null],
    ['Löffel', null, 120, 1000],
    ['Kupferkessel', '007', 124_900, 1],
  ]);
});

test('weights are converted to grams from the unit of the cell or its header', async () => {
  const shop = await market.shop({ outcome: null });
  const files = [
    'Handle,Title,Variant Price,Variant Grams\na,A,5.00,453.592\nb,B,5.00,0.0',
    'ID,Type,Name,Regular price,Parent,Weight (lbs),Attribute 1 name,Attribute 1 value(s)\n1,variable,C,,,2,Size,"S, M"\n2,variation,C,5,id:1,,Size,S\n3,variation,C,5,id:1,.5,Size,M',
    'Name;Preis;Gewicht (kg)\nD;5,00;1,250\nE;5,00;8 oz\nF;5,00;schwer',
  ];
  let run;
  for (const file of files) run = await shop.import(file);
  expect(run.warnings).toContainEqual(at(4, 'The weight "schwer" was ignored'));
  const weights = (await shop.all('/products')).map(({ title, variants }) => [
    title,
    variants.map(({ weightGrams }) => weightGrams),
  ]);
  expect(Object.fromEntries(weights)).toEqual({
    A: [454],
    B: [null],
    C: [907, 227],
    D: [1250],
    E: [227],
    F: [null],
  });
  await market.skipBacklog();
});

import { beforeAll, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { makePicture } from '../../../../test/pictures';

const market = useMarket();
let shop;
beforeAll(async () => {
  shop = await market.shop();
});

const shirt = (...combinations) => ({
  title: 'Shirt',
  optionNames: ['Size', 'Colour'],
  variants: combinations.map((optionValues, n) => ({
    optionValues,
    price: 2000 + n,
    sku: `S${n}`,
  })),
});
const upload = (product, what, file, fields?) =>
  shop.seller.upload(`${shop.path}/products/${product.id}/${what}`, file, fields);

describe('options', () => {
  test('name the variants, and list their values in order', async () => {
    expect(
      await shop.post('/products', shirt(['S', 'Red'], ['S', 'Blue'], ['M', 'Red'])),
    ).toMatchObject({
      options: [
        { name: 'Size', values: ['S', 'M'] },
        { name: 'Colour', values: ['Red', 'Blue'] },
      ],
      variants: [{ title: 'S / Red' }, { title: 'S / Blue' }, { title: 'M / Red' }],
    });
  });

  test.each([
    [shirt(['S', 'Red'], ['s', 'red']), 'variants.1.optionValues'],
    [shirt(['S']), 'variants.0.optionValues'],
    [{ ...shirt(['S', 'Red']), optionNames: ['Size', 'size'] }, 'optionNames'],
    [{ ...shirt(['S', 'Red']), optionNames: ['A', 'B', 'C', 'D'] }, 'optionNames'],
  ])('case %# is refused at its field', async (product, path) => {
    expect((await shop.send('POST', '/products', product)).body.errors).toMatchObject([{ path }]);
  });
});

test('a card shows a former price only if it was higher', async () => {
  await shop.list(1000, { title: 'Reduced', compareAtPrice: 1500 });
  await shop.list(1000, { title: 'Raised', compareAtPrice: 900 });
  expect(
    (await market.guest().get('/products?limit=2')).data.map(
      ({ compareAtPrice }) => compareAtPrice,
    ),
  ).toEqual([null, 1500]);
});

test('a former address finds the product, and is never given to another', async () => {
  const { product } = await shop.list(1000, { title: 'Oak spoon' });
  const rename = async (title) => (await shop.patch(`/products/${product.id}`, { title })).slug;
  expect(await rename('Ash spoon')).toBe('ash-spoon');
  expect((await shop.list(1000, { title: 'Oak spoon' })).product.slug).toMatch(/^oak-spoon-\w+$/);
  expect(await market.guest().get('/products/oak-spoon')).toMatchObject({
    id: product.id,
    slug: 'ash-spoon',
  });
  expect(await rename('Oak Spoon!')).toBe('oak-spoon');
});

test('pictures are put in order, with their alt texts', async () => {
  const { product } = await shop.list(1000, { title: 'Vase' });
  for (const alt of ['A', 'B', 'C']) await upload(product, 'images', await makePicture(), { alt });
  const [a, , c] = (await shop.get(`/products/${product.id}`)).images;
  const arrange = (images) => shop.send('PATCH', `/products/${product.id}/images`, { images });

  const { body } = await arrange([{ id: c.id }, { id: a.id, alt: '' }]);
  expect(body.images.map(({ alt }) => alt)).toEqual(['C', 'Vase', 'B']);
  expect((await arrange([{ id: a.id }, { id: a.id }])).body.errors[0].path).toBe('images.1.id');
});

test.each(['images', 'files'])(
  'removing what is not among its %s changes nothing',
  async (what) => {
    const { product } = await shop.list(1000);
    expect((await shop.send('DELETE', `/products/${product.id}/${what}/none`)).status).toBe(404);
    expect(await shop.get(`/products/${product.id}`)).toEqual(product);
  },
);

describe('two people editing one product', () => {
  /** Opens a form on a new shirt. `save` sends every field, as the form does. */
  async function open() {
    const { id, variants } = await shop.post('/products', {
      title: 'Shirt',
      optionNames: ['Size'],
      variants: ['S', 'M', 'L'].map((size) => ({ optionValues: [size], price: 2000, stock: 10 })),
    });
    const previous = {
      title: 'Shirt',
      status: 'active',
      optionNames: ['Size'],
      variants: variants.map(({ title, ...variant }) => variant),
    };
    const save = async (change, basis = previous) =>
      (await shop.send('PATCH', `/products/${id}`, { ...previous, ...change, previous: basis }))
        .body;
    return { id, save, variants: previous.variants };
  }
  const sized = (size, price = 2000) => ({ optionValues: [size], price });
  const titles = ({ variants }) => variants.map(({ title }) => title);

  test("keep each other's fields, and the stock that a sale took", async () => {
    const {
      save,
      variants: [s, m, l],
    } = await open();
    await save({ status: 'draft', variants: [{ ...s, price: 2500 }, m, l] });
    await shop.patch(`/variants/${m.id}`, { stock: 9 });
    expect(await save({ title: 'Tee', variants: [{ ...s, sku: 'S' }, m, l] })).toMatchObject({
      title: 'Tee',
      status: 'draft',
      variants: [{ price: 2500, sku: 'S' }, { stock: 9 }, { stock: 10 }],
    });
  });

  test('are stopped at a field that both changed, until they save again', async () => {
    const {
      id,
      save,
      variants: [s, m, l],
    } = await open();
    await market.buy([{ variantId: m.id, quantity: 1 }]);
    await save({ variants: [{ ...s, price: 2500 }, m, l] });
    const change = { title: 'Tee', variants: [s, { ...m, stock: 20 }, l] };

    const refused = await save(change);
    expect(refused).toMatchObject({
      status: 409,
      errors: [{ path: 'variants.1.stock', current: 9 }],
    });
    expect((await shop.get(`/products/${id}`)).title).toBe('Shirt');
    expect(await save(change, refused.previous)).toMatchObject({
      title: 'Tee',
      variants: [{ price: 2500 }, { stock: 20 }, {}],
    });
  });

  test('keep the variants that the other added, deleted and moved', async () => {
    const {
      save,
      variants: [s, m, l],
    } = await open();
    await save({ variants: [sized('XS'), l, m] });
    const invalid = await save({ variants: [s, { ...m, trialDays: 7 }, l] });
    expect(invalid.errors).toMatchObject([{ path: 'variants.1.trialDays' }]);
    expect(titles(await save({ variants: [s, m, l, sized('XL')] }))).toEqual([
      'XS',
      'L',
      'M',
      'XL',
    ]);
  });

  test.each([
    [
      'edits a deleted variant',
      ([s, m]) => [s, m],
      ([s, m, l]) => [s, m, { ...l, price: 1 }],
      'variants.2.id',
      ['S', 'M', 'L'],
    ],
    [
      'deletes an edited variant',
      ([s, m, l]) => [s, m, { ...l, price: 1 }],
      ([s, m]) => [s, m],
      'variants',
      ['S', 'M'],
    ],
    [
      'adds the same variant',
      (all) => [...all, sized('XL')],
      (all) => [...all, sized('xl')],
      'variants',
      ['S', 'M', 'L', 'xl'],
    ],
    [
      'chooses another order',
      ([s, m, l]) => [l, m, s],
      ([s, m, l]) => [m, s, l],
      'variants',
      ['M', 'S', 'L'],
    ],
  ])('are warned once if the second %s', async (_, first, second, path, result) => {
    const { save, variants } = await open();
    await save({ variants: first(variants) });
    const change = { variants: second(variants) };
    const refused = await save(change);
    expect(refused).toMatchObject({ code: 'edit_conflict', errors: [{ path }] });
    expect(titles(await save(change, refused.previous))).toEqual(result);
  });

  test("keep each other's image order and alt text", async () => {
    const { product } = await shop.list(1000);
    for (const alt of ['A', 'B']) await upload(product, 'images', await makePicture(), { alt });
    const images = (await shop.get(`/products/${product.id}`)).images.map(({ id, alt }) => ({
      id,
      alt,
    }));
    const [a, b] = images;
    const arrange = async (...list) =>
      (
        await shop.send('PATCH', `/products/${product.id}/images`, {
          images: list,
          previous: { images },
        })
      ).body;

    await arrange(b, { ...a, alt: 'Front' });
    await upload(product, 'images', await makePicture(), { alt: 'C' });
    const merged = await arrange(a, { ...b, alt: 'Back' });
    expect(merged.images.map(({ alt }) => alt)).toEqual(['Back', 'Front', 'C']);
    expect((await arrange({ ...a, alt: 'Side' }, b)).errors).toMatchObject([
      { path: 'images.0.alt', current: 'Front' },
    ]);
  });
});

test('a copy is a draft with pictures and files of its own', async () => {
  const product = await shop.post('/products', {
    ...shirt(['S', 'Red'], ['M', 'Red']),
    category: 'A > B',
    tags: ['cotton'],
  });
  await upload(product, 'images', await makePicture());
  const { images } = (
    await upload(product, 'files', Buffer.from('Sizes'), { variantId: product.variants[1].id })
  ).body;

  const copy = await shop.post(`/products/${product.id}/duplicate`);
  expect(copy).toMatchObject({
    title: 'Shirt (copy)',
    status: 'draft',
    category: product.category,
    tags: ['cotton'],
    variants: [{ title: 'S / Red', price: 2000, sku: null }, { price: 2001 }],
    files: [{ size: 5, variantId: copy.variants[1].id }],
  });
  await shop.send('DELETE', `/products/${product.id}/images/${images[0].id}`);
  await market.guest().agent.get(copy.images[0].url).expect(200);
});

test("a SKU is found in the shop's other products, in any letter case", async () => {
  const { product } = await shop.list(1000, { title: 'Tall jug', sku: 'Jug-7' });
  await (await market.shop()).list(1000, { sku: 'THEIRS' });
  const find = async (more = {}) =>
    (await shop.post('/variants/sku-matches', { skus: ['JUG-7', 'JUG', 'THEIRS'], ...more })).data;
  expect(await find()).toEqual([{ sku: 'Jug-7', productId: product.id, title: 'Tall jug' }]);
  expect(await find({ exceptProductId: product.id })).toEqual([]);
});

describe('a bulk edit', () => {
  const edit = (lines, change) =>
    shop.send('PATCH', '/products', {
      productIds: lines.map(({ product }) => product.id),
      ...change,
    });

  test('can be told not to make anything free, even by rounding', async () => {
    const lines = [await shop.list(1000), await shop.list(100_000), await shop.list(0)];
    for (const [price, count] of [
      [{ byPercent: -100 }, '2 products'],
      [{ to: 0 }, '2 products'],
      [{ byPercent: -99.99 }, '1 product'],
    ]) {
      expect((await edit(lines, { price, allowFree: false })).body.errors).toEqual([
        { path: 'allowFree', message: expect.stringContaining(`${count} free`) },
      ]);
    }
    expect((await edit(lines, { price: { byPercent: -50 }, allowFree: false })).status).toBe(200);
    const { body } = await edit(lines, { price: { byPercent: -100 } });
    expect(body.data.map(({ variants }) => variants[0].price)).toEqual([0, 0, 0]);
  });

  test('changes each product, here and at Stripe', async () => {
    const lines = [await shop.list(1005, { stock: 9 }), await shop.list(333)];
    await edit(lines, { addTags: ['Old', 'Gift'] });
    const { body } = await edit(lines, {
      price: { byPercent: -10 },
      removeTags: ['old'],
      category: 'Sale',
    });
    expect(body.data).toMatchObject([
      { tags: ['Gift'], category: { name: 'Sale' }, variants: [{ price: 300, stock: null }] },
      { variants: [{ price: 905, stock: 9 }] },
    ]);

    await market.settle();
    const { data } = await market.stripe.v1.prices.list(
      { product: lines[0].product.id, active: true },
      shop.account,
    );
    expect(data.map((price) => price.unit_amount)).toEqual([905]);
  });

  test("changes none if one cannot be changed, or is another shop's", async () => {
    const mug = await shop.list(1000);
    const club = await shop.list(1000, { title: 'Club', interval: 'month' });
    expect((await edit([mug, club], { price: { to: 10 } })).body.detail).toMatch(
      /^"Club": The minimum amount Stripe can charge/,
    );
    expect(
      (await edit([mug, await (await market.shop()).list(1000)], { price: { to: 10 } })).status,
    ).toBe(404);
    expect(await shop.get(`/products/${mug.product.id}`)).toEqual(mug.product);
  });
});

test('what runs low is listed, the emptiest first, as each product sets it', async () => {
  const own = await market.shop();
  const lines = [
    await own.list(1000, { stock: 4 }),
    await own.list(1000, { stock: 0 }),
    await own.list(1000, { stock: 1 }),
  ];
  await own.list(1000);
  await own.patch(`/products/${lines[2].product.id}`, { lowStockAt: null });
  const low = async () => (await own.all('/low-stock', 1)).map(({ stock }) => stock);

  expect(await low()).toEqual([0]);
  await market.buy([lines[0]]);
  expect([await low(), (await own.all('/products?stock=low')).length]).toEqual([[0, 3], 2]);
});

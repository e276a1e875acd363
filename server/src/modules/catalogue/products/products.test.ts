import { beforeAll, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';

const market = useMarket();
let shop;
beforeAll(async () => {
  shop = await market.shop();
});

async function atStripe({ id }) {
  await market.settle();
  const { name, active, description } = await market.stripe.v1.products.retrieve(
    id,
    {},
    shop.account,
  );
  const list = async (active) =>
    (await market.stripe.v1.prices.list({ product: id, active }, shop.account)).data.reverse();
  const prices = [...(await list(false)), ...(await list(true))].map((price) => [
    price.unit_amount,
    price.recurring?.interval ?? 'once',
    price.active,
  ]);
  return { name, active, description, prices };
}

describe("on the seller's account", () => {
  test('a product is a Product with a Price for each variant', async () => {
    const variants = [
      { price: 900 },
      { price: 800, interval: 'month', trialDays: 7 },
      { price: 8000, interval: 'year' },
    ];
    const product = await shop.post('/products', {
      title: 'Beans',
      description: 'Dark roast',
      variants,
    });
    expect(await atStripe(product)).toEqual({
      name: 'Beans',
      description: 'Dark roast',
      active: true,
      prices: [
        [900, 'once', true],
        [800, 'month', true],
        [8000, 'year', true],
      ],
    });
    expect((await market.stripe.v1.products.list()).data).toEqual([]);
  });

  test('a new price is a new Price; new stock or a new name is not', async () => {
    const { product, variantId } = await shop.list(1000, { stock: 3 });
    await market.settle();
    await shop.patch(`/variants/${variantId}`, { stock: 9 });
    await shop.patch(`/products/${product.id}`, { title: 'Renamed' });
    expect(await atStripe(product)).toMatchObject({
      name: 'Renamed',
      prices: [[1000, 'once', true]],
    });

    expect(await shop.patch(`/variants/${variantId}`, { price: 1200 })).toMatchObject({
      price: 1200,
      stock: 9,
    });
    expect((await atStripe(product)).prices).toEqual([
      [1000, 'once', false],
      [1200, 'once', true],
    ]);
  });

  test('quick edits end with the last one', async () => {
    const { product, variantId } = await shop.list(1000);
    for (const price of [1100, 1200, 1300, 1400])
      await shop.patch(`/variants/${variantId}`, { price });
    expect((await atStripe(product)).prices.filter(([, , active]) => active)).toEqual([
      [1400, 'once', true],
    ]);
  });

  test('a Price whose answer was lost is not made twice', async () => {
    await market.sandbox.faults({ loseResponses: { path: '/v1/prices', count: 3 } });
    const { product } = await shop.list(1000);
    await market.settle();
    await market.retryJobs();
    expect((await atStripe(product)).prices).toEqual([[1000, 'once', true]]);
  });

  test('an archived product is inactive, until it is restored', async () => {
    const { product } = await shop.list(1000);
    await shop.send('DELETE', `/products/${product.id}`);
    expect((await atStripe(product)).active).toBe(false);
    expect(await shop.all('/products')).not.toContainEqual(
      expect.objectContaining({ id: product.id }),
    );
    expect((await shop.all('/products?status=archived')).map(({ id }) => id)).toEqual([product.id]);

    await shop.patch(`/products/${product.id}`, { status: 'active' });
    expect((await atStripe(product)).active).toBe(true);
  });
});

describe('editing', () => {
  test('keeps what is left out, adds what is new and removes what is not listed', async () => {
    const product = await shop.post('/products', {
      title: 'Shirt',
      category: 'Clothes',
      variants: [
        { title: 'S', price: 1000, stock: 4, sku: 'SH-S' },
        { title: 'M', price: 1100 },
      ],
    });
    const [small, medium] = product.variants;
    const changed = await shop.patch(`/products/${product.id}`, {
      variants: [
        { title: 'XS', price: 900 },
        { id: small.id, price: 1050 },
      ],
    });
    expect(changed).toMatchObject({
      title: 'Shirt',
      category: { name: 'Clothes' },
      variants: [
        { title: 'XS', stock: null },
        { ...small, price: 1050 },
      ],
    });
    expect((await market.tryCheckout([{ variantId: medium.id, quantity: 1 }])).body.code).toBe(
      'product_unavailable',
    );
    expect((await shop.send('PATCH', `/variants/${medium.id}`, { price: 500 })).status).toBe(404);
    expect((await shop.all('/products?q=sh-s')).map(({ id }) => id)).toEqual([product.id]);
  });

  test("cannot take over another product's variant", async () => {
    const [own, theirs] = [await shop.list(1000), await (await market.shop()).list(2000)];
    const { body } = await shop.send('PATCH', `/products/${own.product.id}`, {
      title: 'Changed',
      variants: [{ id: theirs.variantId, price: 1 }],
    });
    expect(body.errors[0].path).toBe('variants.0.id');
    expect((await market.guest().get(`/products/${theirs.product.id}`)).variants[0].price).toBe(
      2000,
    );
    expect(await shop.get(`/products/${own.product.id}`)).toEqual(own.product);
  });

  test.each([
    [{ price: 12.5 }, 'price', 'whole number'],
    [{ price: -1 }, 'price', 'negative'],
    [{ price: 100_000_000 }, 'price', 'maximum amount Stripe can charge is $999,999.99'],
    [{ price: 49, interval: 'month' }, 'price', 'minimum amount Stripe can charge is $0.50'],
    [{ price: 500, trialDays: 7 }, 'trialDays', 'only available for subscriptions'],
    [{ price: 500, stock: -1 }, 'stock', 'between 0'],
  ])('refuses %j', async (variant, field, reason) => {
    const { body } = await shop.send('POST', '/products', {
      title: 'Refused',
      variants: [{ price: 100 }, variant],
    });
    expect(body.errors).toEqual([
      { path: `variants.1.${field}`, message: expect.stringContaining(reason) },
    ]);
    expect(await shop.all('/products?q=Refused')).toEqual([]);
  });

  test('products that race for one title and one new category all get in', async () => {
    const lines = await Promise.all(
      ['Vases', 'vases', 'VASES'].map((category) =>
        shop.list(1000, { title: 'Crème brûlée!', category }),
      ),
    );
    const products = lines.map(({ product }) => product);
    expect(new Set(products.map(({ slug }) => slug)).size).toBe(3);
    expect(products.map(({ slug }) => slug)).toContain('creme-brulee');
    expect(products.map(({ category }) => category.slug)).toEqual(['vases', 'vases', 'vases']);
  });
});

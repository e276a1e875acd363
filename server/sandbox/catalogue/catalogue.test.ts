import { expect, it } from '@jest/globals';
import { useSandbox } from '../testing/harness';
import { checkout, seller } from '../testing/scenes';

const harness = useSandbox();

it("takes a caller's product id once on each account", async () => {
  const { products } = harness.stripe.v1;
  const [a, b] = [await seller(harness), await seller(harness)];
  await products.create({ id: 'mug', name: 'Blue mug' }, a);
  await products.create({ id: 'mug', name: 'Red mug' }, b);

  await expect(products.create({ id: 'mug', name: 'Again' }, a)).rejects.toMatchObject({
    code: 'resource_already_exists',
  });
  expect((await products.retrieve('mug', {}, a)).name).toBe('Blue mug');
  await expect(products.retrieve('mug')).rejects.toMatchObject({ statusCode: 404 });
});

it('updates only what is sent, and unsets what is sent empty', async () => {
  const { products } = harness.stripe.v1;
  const { id } = await products.create({
    name: 'Mug',
    description: 'Blue',
    images: ['https://example.com/mug.png'],
    metadata: { a: '1', b: '2' },
  });
  const product = await products.update(id, {
    description: '',
    images: '',
    metadata: { a: '', c: '3' },
  });
  expect(product).toMatchObject({ name: 'Mug', description: null, images: [], active: true });
  expect(product.metadata).toEqual({ b: '2', c: '3' });
  await expect(products.update(id, { name: '' })).rejects.toMatchObject({
    code: 'parameter_invalid_empty',
  });
});

it("lists a product's active prices, and archives one but never changes its amount", async () => {
  const { products, prices } = harness.stripe.v1;
  const [mug, bowl] = [
    await products.create({ name: 'Mug' }),
    await products.create({ name: 'Bowl' }),
  ];
  const priceOf = (product: string, unit_amount: number) =>
    prices.create({ product, unit_amount, currency: 'usd' });
  const [old, current] = [
    await priceOf(mug.id, 1000),
    await priceOf(mug.id, 1200),
    await priceOf(bowl.id, 900),
  ];
  await prices.update(old.id, { active: false });

  expect((await prices.list({ product: mug.id })).data).toMatchObject([{ id: current.id }]);
  expect((await prices.list({ product: mug.id, active: false })).data).toMatchObject([
    { id: old.id },
  ]);
  expect(await prices.retrieve(current.id, { expand: ['product'] })).toMatchObject({
    product: { name: 'Mug' },
  });
  await expect(prices.update(current.id, { unit_amount: 1 } as object)).rejects.toMatchObject({
    code: 'parameter_unknown',
  });
});

it("keeps a session's inline products and prices out of the lists", async () => {
  await checkout(harness, {}, 1000);
  expect((await harness.stripe.v1.products.list()).data).toEqual([]);
  expect((await harness.stripe.v1.prices.list({ active: false })).data).toEqual([]);
});

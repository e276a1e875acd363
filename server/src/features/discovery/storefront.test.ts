import { beforeAll, expect, test } from '@jest/globals';
import { useMarket } from '../../../test/market';
import { makePicture } from '../../../test/pictures';

const market = useMarket();
const titles = async (query, limit?) =>
  (await market.guest().all(`/products?${query}`, limit)).map(({ title }) => title);

beforeAll(async () => {
  const [pottery, bakery] = [
    await market.shop({ name: 'Kiln House' }),
    await market.shop({ name: 'Crust' }),
  ];
  const { product } = await pottery.list(3000, { title: 'Blue teapot', category: 'Ceramics' });
  await pottery.keeper.upload(`${pottery.path}/products/${product.id}/images`, await makePicture());
  await pottery.post('/products', {
    title: 'Cups',
    description: 'They go with the teapot.',
    category: 'Ceramics',
    variants: [
      { price: 2500, stock: 0 },
      { price: 1000, stock: 0 },
    ],
  });
  await pottery.list(100, { title: 'Secret teapot', status: 'draft', category: 'Drafts' });
  await bakery.list(1000, {
    title: 'Bread club',
    interval: 'month',
    trialDays: 7,
    category: 'Bakes',
  });
  await bakery.list(1000, { title: 'Rye loaf', category: 'Bakes' });
});

test.each([
  ['', ['Rye loaf', 'Bread club', 'Cups', 'Blue teapot']],
  ['sort=price_asc', ['Cups', 'Bread club', 'Rye loaf', 'Blue teapot']],
  ['sort=price_desc', ['Blue teapot', 'Rye loaf', 'Bread club', 'Cups']],
  ['q=teapots', ['Blue teapot', 'Cups']],
  ['q=teapot&sort=newest', ['Cups', 'Blue teapot']],
  ['q=BLUE+tea', ['Blue teapot']],
  ['q=kiln', ['Cups', 'Blue teapot']],
  ['q=ceramics', ['Cups', 'Blue teapot']],
  [`q=${encodeURIComponent("rye' & !(:* | \\")}`, ['Rye loaf']],
  ['q=%25', []],
  ['category=bakes&billing=once', ['Rye loaf']],
  ['billing=recurring', ['Bread club']],
  ['shop=kiln-house', ['Cups', 'Blue teapot']],
])('/products?%s, whole and one to a page', async (query, expected) => {
  expect(await titles(query)).toEqual(expected);
  expect(await titles(query, 1)).toEqual(expected);
});

test('a card sums up its variants', async () => {
  const [, club, cups] = await market.guest().all('/products');
  expect(club).toMatchObject({
    price: 1000,
    interval: 'month',
    trialDays: 7,
    priceVaries: false,
    soldOut: false,
  });
  expect(cups).toMatchObject({
    price: 1000,
    interval: null,
    priceVaries: true,
    soldOut: true,
    image: null,
  });
});

test('shops and categories are listed with what they have on sale', async () => {
  const shops = await market.guest().all('/shops', 1);
  expect(
    shops.map(({ name, productCount, images }) => [name, productCount, images.length]),
  ).toEqual([
    ['Crust', 2, 0],
    ['Kiln House', 2, 1],
  ]);
  expect(await market.guest().get('/shops/crust')).toMatchObject(shops[0]);
  expect((await market.guest().all('/categories', 1)).map(({ name }) => name)).toEqual([
    'Bakes',
    'Ceramics',
  ]);
});

test('a product shows only while it is active and its shop is verified', async () => {
  const shop = await market.shop({ outcome: 'pending' });
  const { product } = await shop.list(1000, { title: 'Waiting' });
  const statusOf = async (path) => (await market.guest().send('GET', path)).status;
  const seen = async () => [
    await statusOf(`/products/${product.slug}`),
    await statusOf(`/shops/${shop.id}`),
    await titles('q=waiting'),
  ];

  expect(await seen()).toEqual([404, 404, []]);
  await shop.onboard('verified');
  expect(await seen()).toEqual([200, 200, ['Waiting']]);
  await shop.send('DELETE', `/products/${product.id}`);
  expect(await seen()).toEqual([404, 200, []]);
});

import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { makePicture } from '../../../../test/pictures';
import { newPerson } from '../../../../test/team';
import { clearShopPage } from '../../people/sellers/shop-page';

const market = useMarket();
const titles = async (query, limit?) =>
  (await market.guest().all(`/products?${query}`, limit)).map(({ title }) => title);

beforeAll(async () => {
  const [pottery, bakery] = [
    await market.shop({ name: 'Kiln House' }),
    await market.shop({ name: 'Crust' }),
  ];
  const { product } = await pottery.list(3000, { title: 'Blue teapot', category: 'Ceramics' });
  await pottery.seller.upload(`${pottery.path}/products/${product.id}/images`, await makePicture());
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

describe("a shop's page", () => {
  let shop;
  let line;
  beforeEach(async () => {
    shop = await market.shop();
    line = await shop.list(2000);
  });

  const look = (path) => market.guest().get(path);
  const setHoliday = (isOnHoliday) =>
    shop.patch('/front', { isOnHoliday, holidayNote: 'Back in May' });

  test('shows its policies and pictures, and keeps no picture that was replaced', async () => {
    const upload = async (place, file) =>
      (await shop.seller.upload(`${shop.path}/${place}`, file)).body;
    const statusOf = async ({ url }) => (await market.guest().agent.get(url)).status;
    await shop.patch('/front', { returnsPolicy: 'Within 30 days', holidayNote: 'Not yet' });
    const { banner: replaced } = await upload('banner', await makePicture());
    const { banner } = await upload('banner', await makePicture());
    const { logo } = await upload('logo', await makePicture());
    expect(await upload('logo', Buffer.from('Plain text'))).toMatchObject({
      errors: [{ path: 'file' }],
    });
    expect(await look(`/shops/${shop.id}`)).toMatchObject({
      banner,
      logo,
      returnsPolicy: 'Within 30 days',
      holidayNote: '',
    });

    expect((await shop.send('DELETE', '/logo')).body).toMatchObject({ banner, logo: null });
    expect(await Promise.all([replaced, banner, logo].map(statusOf))).toEqual([404, 200, 404]);

    await market.deps.db.transaction((tx) => clearShopPage(market.deps, tx, shop.id));
    await market.settle();
    expect([await statusOf(banner), (await shop.get('/front')).returnsPolicy]).toEqual([404, '']);
  });

  test('a holiday shows products and sells none, until it ends', async () => {
    const barcode = '4006381333931';
    const article = await shop.list(1000, { barcode });
    const elsewhere = await (await market.shop()).list(1200, { barcode });
    const plan = await shop.list(900, { interval: 'month' });
    const buyer = await newPerson(market);
    await buyer.addToCart(article);
    await setHoliday(true);

    expect(await look(`/shops/${shop.id}`)).toMatchObject({
      isOnHoliday: true,
      holidayNote: 'Back in May',
    });
    const cards = (await look(`/products?shop=${shop.record.slug}`)).data;
    expect(cards.map(({ isOnHoliday }) => isOnHoliday)).toEqual([true, true, true]);
    const others = [{ variantId: elsewhere.variantId }];
    expect((await look(`/offers?barcode=${barcode}`)).data).toMatchObject(others);
    expect((await buyer.get('/cart')).items).toMatchObject([
      { problem: 'on_holiday', alternatives: others },
    ]);
    for (const { body } of [
      await buyer.send('POST', '/cart/items', { variantId: line.variantId, quantity: 1 }),
      await market.tryCheckout(undefined, { buyer }),
      await market.tryCheckout([line]),
      await market.tryCheckout([plan], { buyer }),
    ]) {
      expect(body).toMatchObject({
        code: 'product_unavailable',
        detail: expect.stringContaining('is on holiday'),
      });
    }

    await setHoliday(false);
    await market.buy(undefined, { buyer });
  });

  test('open orders and running subscriptions go on during a holiday', async () => {
    const variants = ['month', 'year'].map((interval) => ({
      title: interval,
      price: 900,
      interval,
    }));
    const [monthly, yearly] = (await shop.post('/products', { title: 'Club', variants })).variants;
    const buyer = await newPerson(market);
    await market.buy([{ variantId: monthly.id, quantity: 1 }], { buyer });
    const open = await market.checkout([line]);
    await setHoliday(true);

    await open.pay();
    expect(await open.status()).toBe('paid');
    const [{ id, stripe_subscription_id: atStripe }] = await market.sql(
      `select * from subscriptions where seller_id = '${shop.id}'`,
    );
    await market.sandbox.post(`/subscriptions/${atStripe}/renew`);
    await market.settle();
    expect(await buyer.all('/orders')).toMatchObject([{ status: 'paid' }, { status: 'paid' }]);
    await buyer.post(`/subscriptions/${id}/plan`, { variantId: yearly.id });
  });
});

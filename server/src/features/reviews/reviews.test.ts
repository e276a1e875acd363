import { beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../test/market';
import { makePicture } from '../../../test/pictures';
import { signUpQuickly } from '../../../test/quick-sign-up';
import { unique } from '../../../test/shop';
import { clearShopFront } from '../sellers/shop-front';
import { hideReview, showReview } from './hide-review';
import { personalData } from './personal-data';

const market = useMarket({ withOutbox: true });
let shop;
let line;
let productPath;

beforeEach(async () => {
  shop = await market.shop();
  line = await shop.list(2000);
  productPath = `/products/${line.product.id}`;
});

const person = () =>
  signUpQuickly(market, Object.assign(market.guest(), { email: `${unique('p-')}@example.com` }));
const idOf = async (caller) => (await caller.get('/me')).user.id;
const look = (path) => market.guest().get(path);

async function send(method, { buyer, orderId, token }, body?, { product } = line) {
  return (await buyer.send(method, `/orders/${orderId}/reviews/${product.id}`, body, token)).body;
}
const write = (purchase, stars, text?) => send('PUT', purchase, { stars, text });
const remove = (purchase) => send('DELETE', purchase);
const moderate = (step, { id }) => market.deps.db.transaction((tx) => step(market.deps, tx, id));

async function cancel(purchase) {
  const { id } = await shop.partOf(purchase);
  await purchase.buyer.post(`/orders/${purchase.orderId}/parts/${id}/cancel`, {}, purchase.token);
  await market.settle();
}

/** The kept figures of the product and of the shop, and those that the reviews add up to. */
async function expectRating(rating) {
  const paths = [productPath, `/shops/${shop.id}`].flatMap((path) => [
    path,
    `${path}/review-summary`,
  ]);
  for (const path of paths) expect([path, (await look(path)).rating]).toEqual([path, rating]);
}

describe('reviews', () => {
  test('a guest writes, changes and removes one, and the shop gets one mail', async () => {
    const purchase = await market.buy([line]);
    for (const stars of [0, 6, 2.5])
      expect(await write(purchase, stars)).toMatchObject({ errors: [{ path: 'stars' }] });
    await write(purchase, 5, 'Lovely <b>glaze</b>');
    expect((await look(`${productPath}/reviews`)).data).toMatchObject([
      { stars: 5, text: 'Lovely <b>glaze</b>', author: 'Kim B.', editedAt: null },
    ]);
    expect((await write(purchase, 2)).review.editedAt).not.toBeNull();
    await expectRating({ average: 2, count: 1 });
    const [card] = (await look(`/products?shop=${shop.seller.slug}`)).data;
    expect(card.rating).toEqual({ average: 2, count: 1 });
    expect((await shop.post(`${productPath}/duplicate`)).rating).toBeNull();

    await remove(purchase);
    await remove(purchase);
    await expectRating(null);
    await write(purchase, 3);
    const mails = await market.mailTo(shop.keeper.email);
    expect(mails.filter(({ subject }) => subject.includes('review'))).toMatchObject([
      { subject: `A 5-star review of ${line.product.title}` },
    ]);
  });

  test('it takes a purchase that is paid, and past its free trial', async () => {
    expect((await write(await market.checkout([line]), 5)).code).toBe('not_found');
    const trial = await shop.list(900, { interval: 'month', trialDays: 7 });
    const subscribed = await market.buy([trial], { buyer: await person() });
    expect((await write(subscribed, 5)).code).toBe('not_found');
    expect((await send('PUT', subscribed, { stars: 5 }, trial)).code).toBe('not_found');
    expect(await subscribed.buyer.get(`${productPath}/own-review`)).toEqual({ reviewable: null });
  });

  test("a buyer has one for all their orders, and an address does not open another's", async () => {
    const buyer = await person();
    const orders = [await market.buy([line], { buyer }), await market.buy([line], { buyer })];
    await Promise.all([...orders, ...orders].map((purchase) => write(purchase, 4)));
    expect((await buyer.get(`${productPath}/own-review`)).reviewable.review.stars).toBe(4);

    const namesake = await market.buy([line], { email: buyer.email });
    expect((await write(namesake, 1)).code).toBe('already_exists');
    expect(await remove(namesake)).toMatchObject({ review: null, obstacle: 'written_elsewhere' });
    await expectRating({ average: 4, count: 1 });
  });

  test("the shop's team writes none", async () => {
    const asGuest = await market.buy([line]);
    expect((await write({ ...asGuest, token: asGuest.token, buyer: shop.keeper }, 5)).code).toBe(
      'own_product',
    );

    const joiner = await market.buy([line], { buyer: await person() });
    await market.sql(
      `insert into shop_members values ('${await idOf(joiner.buyer)}', '${shop.id}', 'fulfilment')`,
    );
    expect((await write(joiner, 5)).code).toBe('own_product');
  });

  test('it goes with a cancelled order, unless its author has another', async () => {
    const buyer = await person();
    const [first, second] = [
      await market.buy([line], { buyer }),
      await market.buy([line], { buyer }),
    ];
    await write(first, 1);
    await cancel(first);
    await expectRating({ average: 1, count: 1 });
    await Promise.all([cancel(second), write(second, 2)]);
    await market.settle();
    await expectRating(null);
    expect((await write(second, 1)).code).toBe('not_found');
  });

  test('a refund after delivery does not silence it', async () => {
    const purchase = await market.buy([line]);
    const { id, items } = await shop.partOf(purchase);
    await shop.post(`/orders/${id}/fulfilment`, { status: 'delivered' });
    await write(purchase, 1);
    await shop.post(`/orders/${id}/refunds`, { lines: [{ itemId: items[0].id, quantity: 1 }] });
    await market.settle();
    await expectRating({ average: 1, count: 1 });
  });

  test('nor does the refund of a download, which is never shipped', async () => {
    line = await shop.list(2000, { kind: 'digital' });
    productPath = `/products/${line.product.id}`;
    const purchase = await market.buy([line]);
    const { id, items } = await shop.partOf(purchase);
    await write(purchase, 1);
    await shop.post(`/orders/${id}/refunds`, { lines: [{ itemId: items[0].id, quantity: 1 }] });
    await market.settle();
    expect((await shop.partOf(purchase)).fulfilment).toBe('cancelled');
    await expectRating({ average: 1, count: 1 });
    await remove(purchase);
    await expectRating(null);
  });

  test('a hidden one counts nowhere, and cannot be written afresh', async () => {
    const purchase = await market.buy([line]);
    const { review } = await write(purchase, 1);
    await Promise.all([moderate(hideReview, review), moderate(hideReview, review)]);
    await expectRating(null);
    expect([
      await shop.all('/reviews'),
      await market.guest().all(`${productPath}/reviews`),
    ]).toEqual([[], []]);
    expect((await write(purchase, 2)).code).toBe('step_not_possible');
    expect((await remove(purchase)).code).toBe('step_not_possible');

    await Promise.all([moderate(showReview, review), moderate(showReview, review)]);
    await expectRating({ average: 1, count: 1 });
  });

  test('ratings stay exact while the product is saved, and lists page and filter', async () => {
    const purchases = await Promise.all([1, 2, 3, 4, 5].map(() => market.buy([line])));
    const save = (round) => shop.patch(productPath, { description: `Round ${round}` });
    const race = (steps) => Promise.all(steps.flatMap((step, round) => [step, save(round)]));
    const written = await race(purchases.map((purchase) => write(purchase, 3)));
    const [a, b, c, d] = purchases;
    await race([
      write(a, 5),
      write(a, 5),
      write(b, 5),
      remove(c),
      remove(c),
      write(d, 1),
      moderate(hideReview, written[6].review),
    ]);

    await expectRating({ average: 4.3, count: 3 });
    const { spread } = await look(`${productPath}/review-summary`);
    expect(spread.map(({ count }) => count)).toEqual([2, 0, 1, 0, 0]);
    expect(await market.guest().all(`${productPath}/reviews`, 2)).toHaveLength(3);
    expect(await market.guest().all(`/shops/${shop.id}/reviews?stars=5`, 1)).toHaveLength(2);
  });

  test('the shop replies, and a product that is withdrawn is not named in public', async () => {
    const { review } = await write(await market.buy([line]), 4);
    const reply = (method, body?) => shop.send(method, `/reviews/${review.id}/reply`, body);
    expect((await reply('PUT', { text: ' ' })).status).toBe(422);
    await reply('PUT', { text: 'Thank you.' });
    expect(await shop.all('/reviews?status=unanswered')).toEqual([]);

    await shop.patch(productPath, { status: 'draft' });
    expect((await market.guest().send('GET', `${productPath}/reviews`)).status).toBe(404);
    expect((await look(`/shops/${shop.id}/reviews`)).data).toMatchObject([
      { product: null, reply: { text: 'Thank you.' } },
    ]);
    await reply('DELETE');
    expect(await shop.all('/reviews?status=unanswered')).toMatchObject([
      { product: { id: line.product.id } },
    ]);
  });

  test("a person's reviews are exported, and erased with their account", async () => {
    const { deps } = market;
    const purchase = await market.buy([line], { buyer: await person() });
    const { user } = await purchase.buyer.get('/me');
    await write(purchase, 5, 'Mine');
    await write(await market.buy([line]), 2);
    expect(await personalData.export(deps, user)).toMatchObject({ reviews: [{ text: 'Mine' }] });
    await deps.db.transaction((tx) => personalData.erase(deps, tx, user));
    await expectRating({ average: 2, count: 1 });
  });
});

describe("a shop's page", () => {
  const setHoliday = (isOnHoliday) =>
    shop.patch('/front', { isOnHoliday, holidayNote: 'Back in May' });

  test('shows its policies and pictures, and keeps no picture that was replaced', async () => {
    const upload = async (place, file) =>
      (await shop.keeper.upload(`${shop.path}/${place}`, file)).body;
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

    await market.deps.db.transaction((tx) => clearShopFront(market.deps, tx, shop.id));
    await market.settle();
    expect([await statusOf(banner), (await shop.get('/front')).returnsPolicy]).toEqual([404, '']);
  });

  test('a holiday shows products and sells none, until it ends', async () => {
    const barcode = '4006381333931';
    const article = await shop.list(1000, { barcode });
    const elsewhere = await (await market.shop()).list(1200, { barcode });
    const plan = await shop.list(900, { interval: 'month' });
    const buyer = await person();
    await buyer.addToCart(article);
    await setHoliday(true);

    expect(await look(`/shops/${shop.id}`)).toMatchObject({
      isOnHoliday: true,
      holidayNote: 'Back in May',
    });
    const cards = (await look(`/products?shop=${shop.seller.slug}`)).data;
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
    const buyer = await person();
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

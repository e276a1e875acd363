import { beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { newPerson } from '../../../../test/team';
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

const person = () => newPerson(market);
const look = (path) => market.guest().get(path);

async function send(method, { buyer, orderId, token }, body?, { product } = line) {
  return (await buyer.send(method, `/orders/${orderId}/reviews/${product.id}`, body, token)).body;
}
const write = (purchase, stars, text?) => send('PUT', purchase, { stars, text });
const remove = (purchase) => send('DELETE', purchase);
const moderate = (step, { id }) => market.deps.db.transaction((tx) => step(market.deps, tx, id));

async function cancel(purchase) {
  const { id } = await shop.sellerOrderOf(purchase);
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
    const [card] = (await look(`/products?shop=${shop.record.slug}`)).data;
    expect(card.rating).toEqual({ average: 2, count: 1 });
    expect((await shop.post(`${productPath}/duplicate`)).rating).toBeNull();

    await remove(purchase);
    await remove(purchase);
    await expectRating(null);
    await write(purchase, 3);
    const mails = await market.mailTo(shop.seller.email);
    expect(mails.filter(({ subject }) => subject.includes('review'))).toMatchObject([
      { subject: `New 5-star review for ${line.product.title}` },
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
    expect((await write({ ...asGuest, token: asGuest.token, buyer: shop.seller }, 5)).code).toBe(
      'own_product',
    );

    const joiner = await market.buy([line], { buyer: await person() });
    await market.sql(
      `insert into shop_members values ('${joiner.buyer.id}', '${shop.id}', 'fulfilment')`,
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
    const { id, items } = await shop.sellerOrderOf(purchase);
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
    const { id, items } = await shop.sellerOrderOf(purchase);
    await write(purchase, 1);
    await shop.post(`/orders/${id}/refunds`, { lines: [{ itemId: items[0].id, quantity: 1 }] });
    await market.settle();
    expect((await shop.sellerOrderOf(purchase)).fulfilment).toBe('cancelled');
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

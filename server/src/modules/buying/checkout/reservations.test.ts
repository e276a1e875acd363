import { beforeAll, expect, jest, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { submit, VISA } from '../../../../test/stripe-side';
import { requestCancellation } from '../../money/payments/change-payment';

const market = useMarket();
let a;
let b;
beforeAll(async () => {
  [a, b] = await market.shops(2);
});

test('a dry run prices the order, shows every obstacle, and changes nothing', async () => {
  const lines = [
    await a.list(1000, { stock: 1 }),
    { ...(await b.list(500, { stock: 1 })), quantity: 2 },
  ];
  await a.post('/coupons', { code: 'DRY', amountOff: 100, maxRedemptions: 1 });
  await market.settle();
  const rows = () =>
    market.sql(
      `select (select count(*) from orders), (select sum(stock) from variants), (select max(redemptions) from coupons)`,
    );
  const before = await rows();

  const quote = await market.quote(lines, {
    couponCode: 'dry',
    email: undefined,
    shippingAddress: undefined,
    paymentMethod: 'on_pickup',
  });
  expect(quote).toMatchObject({
    total: 1900,
    orderId: null,
    url: null,
    needsAddress: true,
    paymentCount: 2,
  });
  expect(quote.problems.map(({ code, sellerId }) => [code, sellerId])).toEqual([
    ['out_of_stock', b.id],
    ['invalid_input', null],
  ]);
  expect(await rows()).toEqual(before);
});

test('a total other than the one shown is refused', async () => {
  const line = await a.list(1000);
  expect((await market.tryCheckout([line], { expectedTotal: 900 })).body).toMatchObject({
    code: 'price_changed',
    detail: expect.stringContaining('$10.00'),
  });
  expect((await market.tryCheckout([line], { expectedTotal: 1000 })).status).toBe(201);
});

test('an empty cart is refused', async () => {
  expect((await market.tryCheckout(undefined)).body.code).toBe('cart_empty');
});

test('when one line is short, nothing of the others is reserved', async () => {
  const [plenty, last] = [await a.list(1000, { stock: 50 }), await b.list(1000, { stock: 1 })];
  const answers = await Promise.all(
    Array.from({ length: 12 }, () => market.tryCheckout([plenty, last])),
  );
  expect(answers.filter(({ ok }) => ok)).toHaveLength(1);
  expect([await a.stockOf(plenty), await b.stockOf(last)]).toEqual([49, 0]);
});

test('carts in opposite order, cancellations and edits do not deadlock, and sell no more than there is', async () => {
  const lines = [
    await a.list(1000, { stock: 15 }),
    await b.list(1000, { stock: 15 }),
    await a.list(1000, { stock: 15 }),
  ];
  await market.owner.post('/admin/coupons', {
    code: 'RUSH',
    percentOff: 5,
    maxRedemptions: 100,
    fundedBy: 'sellers',
  });
  const early = await Promise.all(
    Array.from({ length: 5 }, () => market.checkout(lines, { couponCode: 'RUSH' })),
  );

  const [answers, ...others] = await Promise.all([
    Promise.all(
      Array.from({ length: 24 }, (_, index) =>
        market.tryCheckout(index % 2 ? lines : lines.toReversed(), { couponCode: 'RUSH' }),
      ),
    ),
    ...early.map((purchase) => purchase.cancel()),
    ...lines.map(({ variantId, product }) =>
      (product.shop.id === a.id ? a : b).send('PATCH', `/variants/${variantId}`, { sku: 'NEW' }),
    ),
  ]);
  expect(others.map(({ status }) => status)).toEqual(Array(8).fill(200));
  expect(answers.filter(({ ok, body }) => !ok && body.code !== 'out_of_stock')).toEqual([]);
  const sold = answers.filter(({ ok }) => ok).length;
  expect(sold).toBeGreaterThanOrEqual(10);
  expect([await a.stockOf(lines[0]), await b.stockOf(lines[1]), await a.stockOf(lines[2])]).toEqual(
    Array(3).fill(15 - sold),
  );
  expect((await market.owner.all('/admin/coupons'))[0].redemptions).toBe(sold);
});

test.each(['guest', 'person'])(
  'a %s who backs out is not blocked by their own reservation, and the older page is closed',
  async (kind) => {
    const buyer = await market[kind]();
    const last = await a.list(1000, { stock: 1 });
    await buyer.addToCart(last);
    const first = await market.checkout(undefined, { buyer });

    expect((await buyer.get('/cart')).items).toMatchObject([{ problem: null, stock: 1 }]);
    expect(
      (await market.tryCheckout([last], { email: buyer.email ?? buyer.guestEmail })).body.code,
    ).toBe('out_of_stock');
    await market.buy(undefined, { buyer });
    expect((await submit(first.url, VISA)).status).toBe(410);
    expect([await first.status(), await a.stockOf(last)]).toEqual(['cancelled', 0]);
  },
);

test('a new checkout of the cart closes the last one, but leaves an unrelated purchase open', async () => {
  const buyer = market.guest();
  const unrelated = await market.checkout([await b.list(1000)], { buyer });
  await buyer.addToCart(await a.list(1000));
  const first = await market.checkout(undefined, { buyer });
  await buyer.call('DELETE', '/cart');
  await buyer.addToCart(await a.list(2000));
  await market.checkout(undefined, { buyer });
  expect([await first.status(), await unrelated.status()]).toEqual([
    'cancelled',
    'awaiting_payment',
  ]);
});

test('a buyer whose first payment went through unseen is not charged a second time', async () => {
  const buyer = market.guest();
  await buyer.addToCart(await a.list(1000));
  const first = await market.checkout(undefined, { buyer });
  await market.sandbox.faults({ webhooks: 'hold' });
  await first.pay();
  expect((await market.tryCheckout(undefined, { buyer })).body.code).toBe('order_not_open');
  expect([await first.status(), (await buyer.get('/cart')).items]).toEqual(['paid', []]);
});

test('a guest whose answer was lost, cookie and all, gets the same order again', async () => {
  const line = await a.list(1000, { stock: 5 });
  const again = () =>
    market.checkout([line], {
      email: 'lost@example.com',
      headers: { 'idempotency-key': 'lost-answer' },
    });
  expect((await again()).orderId).toBe((await again()).orderId);
  expect(await a.stockOf(line)).toBe(4);
});

test('a shopkeeper cannot buy their own product as a guest either', async () => {
  expect(
    (await market.tryCheckout([await a.list(1000)], { email: a.seller.email })).body.code,
  ).toBe('own_product');
});

test('of checkouts that one buyer starts together, one at most can be paid', async () => {
  const [buyer, line] = [await market.person(), await a.list(1000, { interval: 'month' })];
  const answers = await Promise.all(
    Array.from({ length: 5 }, () => market.tryCheckout([line], { buyer })),
  );
  for (const { body } of answers.filter(({ ok }) => ok)) await submit(body.url, VISA);
  await market.settle();
  expect(answers.filter(({ ok, status }) => !ok && status !== 409)).toEqual([]);
  expect((await buyer.all('/subscriptions')).length).toBeLessThanOrEqual(1);
  expect((await buyer.all('/orders')).length).toBeLessThanOrEqual(1);
});

test('no one is sent to a page whose order was being cancelled while it opened', async () => {
  const { sessions } = market.stripe.v1.checkout;
  const create = sessions.create.bind(sessions);
  jest.spyOn(sessions, 'create').mockImplementationOnce(async (params, options) => {
    await requestCancellation(market.deps.db, params.client_reference_id);
    return create(params, options);
  });
  const line = await a.list(1000, { stock: 1 });
  expect((await market.tryCheckout([line])).body.code).toBe('order_not_open');
  expect(await a.stockOf(line)).toBe(1);
});

test("a guest's key never replays another browser's cart", async () => {
  const line = await a.list(1000);
  const orderIds = [];
  for (const buyer of [market.guest(), market.guest()]) {
    await buyer.addToCart(line);
    orderIds.push(
      (
        await market.checkout(undefined, {
          buyer,
          email: 'same@example.com',
          headers: { 'idempotency-key': '1' },
        })
      ).orderId,
    );
  }
  expect(orderIds[0]).not.toBe(orderIds[1]);
});

test('a shop that cannot take transfers is paid by itself', async () => {
  const lines = [await a.list(1000), await b.list(1000)];
  await market.sql(`update sellers set transfers_enabled = false where id = '${b.id}'`);
  expect((await market.quote(lines)).paymentCount).toBe(2);
});

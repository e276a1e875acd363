import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { submit, VISA } from '../../../../test/stripe-side';

const market = useMarket({ connectMode: 'seller' });
let a;
let b;
let lines;
let buyer;

beforeEach(async () => {
  [a, b] = await market.shops(2);
  lines = [await a.list(4000, { stock: 1 }), await b.list(3000, { stock: 1, title: 'Second' })];
  buyer = market.guest();
  for (const line of lines) await buyer.addToCart(line);
});
afterEach(() => market.expectLedgerToAgree());

const coupon = (terms) =>
  market.owner.post('/admin/coupons', { code: unique('C'), fundedBy: 'sellers', ...terms });
const usesOf = async ({ code }) =>
  (await market.owner.all(`/admin/coupons?q=${code}`))[0].redemptions;

test('the buyer is led from one direct charge to the next', async () => {
  const purchase = await market.checkout(undefined, { buyer });
  expect(purchase.paymentCount).toBe(2);
  await purchase.pay();
  const halfway = await purchase.refresh();
  expect(halfway).toMatchObject({ status: 'awaiting_payment', total: 7000, amountPaid: 4000 });

  await submit(halfway.paymentUrl, VISA);
  expect(await purchase.refresh()).toMatchObject({
    status: 'paid',
    amountPaid: 7000,
    paymentUrl: null,
  });
  // Each bears Stripe's fee, of 1.46 and 1.17.
  expect([await a.balance(), await b.balance()]).toEqual([3454, 2583]);
  expect((await market.stripe.v1.transfers.list()).data).toEqual([]);
});

test('what is paid stands when the buyer stops, and the rest goes back to stock and stays in the cart', async () => {
  const used = await coupon({ percentOff: 10 });
  const purchase = await market.checkout(undefined, { buyer, couponCode: used.code });
  await purchase.pay();
  await market.settle();
  const { body } = await purchase.cancel();

  expect(body).toMatchObject({
    status: 'paid',
    amountPaid: 3600,
    sellerOrders: [{ status: 'paid' }, { status: 'cancelled' }],
  });
  expect([await a.stockOf(lines[0]), await b.stockOf(lines[1]), await usesOf(used)]).toEqual([
    0, 1, 1,
  ]);
  expect(await b.all('/orders')).toEqual([]);
  expect((await buyer.get('/cart')).items).toMatchObject([{ title: 'Second', problem: null }]);
});

test('pages that expire together free the coupon', async () => {
  const used = await coupon({ percentOff: 10, maxRedemptions: 1 });
  const purchase = await market.checkout(undefined, { buyer, couponCode: used.code });
  const pages = await market.sql(
    `select stripe_session_id as id from payments where order_id = '${purchase.orderId}'`,
  );
  await Promise.all(pages.map(({ id }) => market.sandbox.post(`/checkout-sessions/${id}/expire`)));
  expect([await purchase.status(), await usesOf(used)]).toEqual(['expired', 0]);
});

test("each shop's charge has to meet Stripe's minimum by itself", async () => {
  const { body } = await market.tryCheckout([lines[0], await b.list(30)]);
  expect(body.detail).toBe(
    `Your total from ${b.record.name} is $0.30. The minimum amount Stripe can charge is $0.50.`,
  );
});

test("what a platform's coupon costs beyond the commission is made up from the next sales", async () => {
  const { code } = await coupon({ amountOff: 1000, fundedBy: 'platform' });
  await market.buy([lines[0]], { couponCode: code });
  expect(await a.get('/earnings')).toMatchObject({ net: 3600, due: 600, owed: 0 });

  for (const due of [200, 0]) {
    await market.buy([await a.list(4000)]);
    expect((await a.get('/earnings')).due).toBe(due);
  }
  const { net, stripeFees } = await a.get('/earnings');
  expect([net, await a.balance()]).toEqual([10_800, 10_800 - stripeFees]);
});

test("a free part is not handed over when the other shop's page cannot be opened", async () => {
  const free = await a.list(0, { stock: 5 });
  await market.sandbox.faults({ failRequests: { path: '/v1/checkout', status: 500, count: 1 } });
  expect((await market.tryCheckout([free, lines[1]])).status).toBe(503);
  expect([await a.stockOf(free), await a.all('/orders')]).toEqual([5, []]);
});

test('a coupon that the paid half keeps is refused before the other half is closed', async () => {
  const { code: couponCode } = await coupon({ percentOff: 10, maxPerBuyer: 1 });
  const purchase = await market.checkout(undefined, { buyer, couponCode });
  await purchase.pay();
  await market.settle();
  expect((await market.tryCheckout(undefined, { buyer, couponCode })).body.code).toBe(
    'coupon_used_up',
  );
  expect(await purchase.status()).toBe('awaiting_payment');
});

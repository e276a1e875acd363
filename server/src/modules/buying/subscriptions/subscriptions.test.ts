import { beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { ADDRESS } from '../../../../test/purchase';
import { submit } from '../../../../test/stripe-side';
import { publish } from '../../../infra/events/publish';
import { DAY } from '../../../infra/time';

const market = useMarket();
let shop;
let buyer;
let monthly;

beforeEach(async () => {
  [shop, buyer] = [await market.shop(), await market.person()];
  monthly = await shop.list(2000, { title: 'Tea club', interval: 'month' });
  await market.owner.patch('/admin/settings', { commissionPercent: 10 });
});

async function subscription() {
  await market.settle();
  return (await buyer.all('/subscriptions'))[0];
}

async function renew(outcome = 'paid') {
  await market.sandbox.post(`/subscriptions/${(await subscription()).stripeSubscriptionId}/renew`, {
    outcome,
  });
}

async function cancelInPortal() {
  const { url } = await buyer.post(`/subscriptions/${(await subscription()).id}/portal-link`);
  return submit(url, { action: 'cancel' });
}

/** The seller's orders, oldest first, once the ledger and Stripe's balance are seen to agree. */
async function sales() {
  expect(await shop.balance()).toBe((await shop.get('/earnings')).net);
  return (await shop.all('/orders'))
    .reverse()
    .map(({ kind, total, commission }) => [kind, total, commission]);
}
const FIRST = ['subscription', 2000, 200];
const RENEWAL = ['renewal', 2000, 200];

test('each paid invoice is a seller order, at the price and commission first agreed', async () => {
  await market.buy([monthly], { buyer });
  const { currentPeriodEnd, ...first } = await subscription();
  expect(first).toMatchObject({
    status: 'active',
    amount: 2000,
    cancelAt: null,
    item: { title: 'Tea club', interval: 'month' },
  });

  await market.owner.patch('/admin/settings', { commissionPercent: 30 });
  await shop.patch(`/variants/${monthly.variantId}`, { price: 9000 });
  await shop.send('DELETE', `/products/${monthly.product.id}`);
  await renew();
  expect(await sales()).toEqual([FIRST, RENEWAL]);
  expect((await subscription()).currentPeriodEnd > currentPeriodEnd).toBe(true);
  expect(await buyer.all('/orders')).toMatchObject([
    { kind: 'renewal', status: 'paid', shippingAddress: ADDRESS },
    { kind: 'subscription' },
  ]);
});

test('a cancellation in the portal takes effect at the end of the period', async () => {
  await market.buy([monthly], { buyer });
  const { headers } = await cancelInPortal();
  const { id, status, cancelAt, currentPeriodEnd } = await subscription();
  expect(headers.get('location')).toBe(
    `${market.settings.publicUrl}/account/subscriptions?changed=${id}`,
  );
  expect([status, cancelAt]).toEqual(['active', currentPeriodEnd]);

  await renew();
  expect(await subscription()).toMatchObject({ status: 'canceled', endedAt: expect.any(String) });
  expect(await sales()).toEqual([FIRST]);
});

test('shipping and tax recur, are free in a trial, and bear no commission', async () => {
  await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
  await shop.post('/tax-rates', { country: 'US', percent: 10, inclusive: false });
  const trial = await shop.list(2000, { interval: 'month', trialDays: 7 });
  expect(await market.buy([trial], { buyer })).toMatchObject({ total: 0, recurringTotal: 2700 });
  await renew();
  expect(await sales()).toEqual([
    ['subscription', 0, 0],
    ['renewal', 2700, 200],
  ]);
  expect((await shop.all('/orders'))[0]).toMatchObject({
    subtotal: 2000,
    shipping: 500,
    tax: 200,
    delivery: { name: 'Post' },
  });
  expect(await subscription()).toMatchObject({ amount: 2700, isPhysical: true });
});

test('a failed renewal earns nothing', async () => {
  await market.buy([monthly], { buyer });
  await renew('failed');
  expect((await subscription()).status).toBe('past_due');
  expect(await sales()).toEqual([FIRST]);
});

test('a trial costs nothing until it ends, and is given once', async () => {
  const trial = await shop.list(2000, { interval: 'month', trialDays: 14 });
  expect(await (await market.buy([trial], { buyer })).order()).toMatchObject({
    subtotal: 2000,
    discount: 2000,
    total: 0,
  });
  expect((await subscription()).status).toBe('trialing');
  await renew();
  await cancelInPortal();
  await renew();
  await market.settle();

  await market.buy([trial], { buyer });
  expect(await sales()).toEqual([['subscription', 0, 0], RENEWAL, FIRST]);
});

test.each([
  ['paid', [FIRST]],
  ['failed', []],
])('one that starts by bank debit counts only if that has %s', async (outcome, expected) => {
  const purchase = await market.checkout([monthly], { buyer });
  await purchase.pay({ method: 'bank_debit' });
  expect([await purchase.status(), await sales()]).toEqual(['processing', []]);
  expect(await subscription()).toMatchObject({ status: 'incomplete', hasAccess: false });
  expect(await shop.get('/subscribers/figures')).toMatchObject({ active: 0, monthlyRevenue: 0 });
  await purchase.control('settle', { outcome });
  expect([await purchase.status(), await sales()]).toEqual([outcome, expected]);
  expect((await shop.get('/subscribers/figures')).active).toBe(expected.length);
});

test.each(['arrive', 'are lost'])(
  'a failed first debit cancels it in Stripe when webhooks %s, and the buyer can order again',
  async (webhooks) => {
    const purchase = await market.checkout([monthly], { buyer });
    if (webhooks === 'are lost') await market.sandbox.faults({ webhooks: 'drop' });
    await purchase.pay({ method: 'bank_debit' });
    await market.settle();
    await purchase.control('settle', { outcome: 'failed' });
    if (webhooks === 'are lost') await market.runLater('checkout.sweep', DAY);

    const { status, stripeSubscriptionId: id } = await subscription();
    const atStripe = await market.stripe.v1.subscriptions.retrieve(id, {}, shop.account);
    expect([status, atStripe.status]).toEqual(['incomplete_expired', 'canceled']);
    expect(await shop.get('/subscribers/figures')).toMatchObject({ active: 0, monthlyRevenue: 0 });

    await market.sandbox.clearFaults();
    await market.buy([monthly], { buyer });
    expect(await sales()).toEqual([FIRST]);
  },
);

describe('webhooks', () => {
  test('that come backwards and three times book each invoice once', async () => {
    const purchase = await market.checkout([monthly], { buyer });
    await market.sandbox.faults({ webhooks: 'hold' });
    await purchase.pay();
    const session = await market.stripe.v1.checkout.sessions.retrieve(
      purchase.sessionId,
      {},
      shop.account,
    );
    for (const outcome of ['paid', 'paid'])
      await market.sandbox.post(`/subscriptions/${session.subscription}/renew`, { outcome });
    await market.sandbox.release({ reverse: true, copies: 3 });
    expect(await sales()).toEqual([FIRST, RENEWAL, RENEWAL]);
    expect(await buyer.all('/subscriptions')).toHaveLength(1);
  });

  test('that are lost are made up for by the return from the portal, and by the sweeper', async () => {
    await market.buy([monthly], { buyer });
    await market.sandbox.faults({ webhooks: 'drop' });
    await renew();
    expect((await shop.get('/earnings')).net).toBe(1800);
    await market.runLater('subscriptions.sweep', 8 * DAY);
    expect(await sales()).toEqual([FIRST, RENEWAL]);

    await cancelInPortal();
    const { id, cancelAt } = await subscription();
    expect(cancelAt).toBeNull();
    expect((await buyer.post(`/subscriptions/${id}/refresh`)).cancelAt).not.toBeNull();
  });
});

test('a subscription is bought signed in, alone and once', async () => {
  const codeOf = async (lines, options?) => (await market.tryCheckout(lines, options)).body.code;
  expect(await codeOf([monthly])).toBe('not_signed_in');
  expect(await codeOf([monthly, await shop.list(1000)], { buyer })).toBe('invalid_input');
  await shop.post('/coupons', { code: 'OFF', percentOff: 10 });
  expect(await codeOf([monthly], { buyer, couponCode: 'OFF' })).toBe('invalid_coupon');
  await market.buy([monthly], { buyer });
  expect(await codeOf([monthly], { buyer })).toBe('already_subscribed');
});

test('a digital subscription has nothing to deliver', async () => {
  await market.buy([await shop.list(2000, { kind: 'digital', interval: 'month' })], { buyer });
  expect(await subscription()).toMatchObject({ isPhysical: false, hasAccess: true });
});

test("Stripe is given a subscriber's new email address", async () => {
  await market.buy([monthly], { buyer });
  const { stripeSubscriptionId: id } = await subscription();
  const email = `new-${buyer.email}`;
  const [{ id: userId }] = await market.sql(
    `update users set email = '${email}' where email = '${buyer.email}' returning id`,
  );
  await publish(market.deps, market.deps.db, { type: 'user.email_verified', data: { userId } });
  await market.settle();
  expect(
    await market.stripe.v1.subscriptions.retrieve(id, { expand: ['customer'] }, shop.account),
  ).toMatchObject({ customer: { email } });
});

test('a free change of plan that was stored as an order is no longer to be fulfilled', async () => {
  const variants = [5000, 1000].map((price) => ({ price, interval: 'month' }));
  const [large, small] = (
    await shop.post('/products', { title: 'Club', kind: 'service', variants })
  ).variants;
  await market.buy([{ variantId: large.id, quantity: 1 }], { buyer });
  const { id, stripeSubscriptionId } = await subscription();
  await buyer.post(`/subscriptions/${id}/plan`, { variantId: small.id });
  const { latest_invoice: change } = await market.stripe.v1.subscriptions.retrieve(
    stripeSubscriptionId,
    {},
    shop.account,
  );

  // The next renewal is paid by credit, and its order stands in for the stored one.
  await renew();
  const { orderId } = await subscription();
  await market.sql(
    `update payments set stripe_invoice_id = '${change}' where order_id = '${orderId}'`,
  );
  await buyer.post(`/subscriptions/${id}/refresh`);
  const toFulfil = await shop.all('/orders?fulfilment=unfulfilled');
  expect(toFulfil.map((order) => [order.orderId === orderId, order.total])).toEqual([
    [false, 0],
    [false, 5000],
  ]);
});

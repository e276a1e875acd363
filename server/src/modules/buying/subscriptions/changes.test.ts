import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { submit, VISA } from '../../../../test/stripe-side';
import { after, DAY } from '../../../infra/time';

const market = useMarket();
let shop;
let buyer;
let plans;

beforeEach(async () => {
  [shop, buyer] = [await market.shop(), await market.person()];
  const variants = [
    { title: 'Small', price: 2000, interval: 'month' },
    { title: 'Large', price: 5000, interval: 'month' },
    { title: 'Yearly', price: 24_000, interval: 'year' },
    { title: 'Once', price: 3000 },
  ];
  plans = (await shop.post('/products', { title: 'Box', variants })).variants;
  await market.buy([{ variantId: plans[0].id, quantity: 1 }], { buyer });
});
afterEach(() => market.expectLedgerToAgree());

async function current() {
  await market.settle();
  return (await buyer.all('/subscriptions'))[0];
}
const act = async (verb, body = {}) =>
  (await buyer.send('POST', `/subscriptions/${(await current()).id}/${verb}`, body)).body;
const renew = async (outcome?) =>
  market.sandbox.post(`/subscriptions/${(await current()).stripeSubscriptionId}/renew`, {
    outcome,
  });
async function sales() {
  await market.settle();
  return (await shop.all('/orders'))
    .reverse()
    .map(({ items, total, commission }) => [items[0].variantTitle, total, commission]);
}

test('a failed payment keeps access for now, and is recovered on its invoice page', async () => {
  await renew('failed');
  const { status, hasAccess, paymentUrl } = await current();
  expect([status, hasAccess]).toEqual(['past_due', true]);
  await submit(paymentUrl, VISA);
  expect(await current()).toMatchObject({ status: 'active', paymentUrl: null });
  expect(await sales()).toHaveLength(2);
});

test('a larger plan costs the difference now; a smaller one leaves a credit', async () => {
  expect(
    (await buyer.get(`/subscriptions/${(await current()).id}/plans`)).data.map(
      ({ amount }) => amount,
    ),
  ).toEqual([5000, 24_000]);
  // Right after a renewal the whole period is unused.
  await renew();
  expect(await act('plan', { variantId: plans[1].id, expectedAmount: 5000 })).toMatchObject({
    amount: 5000,
    item: { variantTitle: 'Large' },
  });
  await act('plan', { variantId: plans[0].id });
  await renew();
  await renew();
  expect((await sales()).slice(2)).toEqual([
    ['Large', 3000, 300],
    ['Small', 0, 0],
    ['Small', 0, 0],
    ['Small', 1000, 100],
  ]);
});

test('a plan does not change at another price than was shown, to what is no plan, or on a declined card', async () => {
  expect((await act('plan', { variantId: plans[1].id, expectedAmount: 4000 })).code).toBe(
    'price_changed',
  );
  expect((await act('plan', { variantId: plans[3].id })).code).toBe('product_unavailable');
  await submit(`${(await act('portal-link')).url}/card`, { card: '4000000000000341' });
  expect((await act('plan', { variantId: plans[2].id })).code).toBe('payment_declined');
  expect(await act('refresh')).toMatchObject({ amount: 2000, item: { variantTitle: 'Small' } });
});

test("a cancellation for the period's end, for a date or from the portal can be taken back", async () => {
  const { currentPeriodEnd } = await current();
  const date = new Date(
    Math.floor(after(new Date(), 3 * DAY).getTime() / 1000) * 1000,
  ).toISOString();
  for (const [cancel, cancelAt] of [
    [() => act('cancel'), currentPeriodEnd],
    [() => act('cancel', { at: date }), date],
    [async () => submit((await act('portal-link')).url, { action: 'cancel' }), currentPeriodEnd],
  ]) {
    await cancel();
    expect(await current()).toMatchObject({ status: 'active', hasAccess: true, cancelAt });
    expect((await act('resume')).cancelAt).toBeNull();
  }
  await renew();
  expect((await current()).status).toBe('active');
});

test('cancelled now, by either side, it ends at once and stays ended', async () => {
  expect(
    await shop.post(`/subscribers/${(await current()).id}/cancel`, { at: 'now' }),
  ).toMatchObject({ status: 'canceled', hasAccess: false });
  expect((await act('resume')).code).toBe('step_not_possible');
});

test('a refunded invoice gives back its commission and ends access until the next is paid', async () => {
  await renew();
  await market.settle();
  await shop.post(`/orders/${(await shop.all('/orders'))[0].id}/refunds`, { amount: 2000 });
  expect([await shop.balance(), (await current()).hasAccess]).toEqual([1800, false]);
  expect((await act('plan', { variantId: plans[1].id })).code).toBe('product_unavailable');
  await renew();
  expect((await current()).hasAccess).toBe(true);
});

test('a seller sees subscribers, recurring revenue and churn', async () => {
  const others = [await market.person(), await market.person()];
  for (const other of others)
    await market.buy([{ variantId: plans[2].id, quantity: 1 }], { buyer: other });
  expect(await shop.get('/subscribers/figures')).toMatchObject({
    active: 3,
    monthlyRevenue: 6000,
    churnPercent: null,
  });

  await market.sql(
    `update subscriptions set created_at = now() - interval '40 days' where seller_id = '${shop.id}'`,
  );
  await act('cancel', { at: 'now' });
  expect(await shop.get('/subscribers/figures')).toMatchObject({
    active: 2,
    monthlyRevenue: 4000,
    churnPercent: 33.3,
  });
  expect(await shop.all(`/subscribers?q=${others[0].email}`)).toMatchObject([
    { hasAccess: true, item: { interval: 'year' } },
  ]);
});

test('after a plan change the commission is still on the goods alone', async () => {
  [shop, buyer] = [await market.shop(), await market.person()];
  await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
  const variants = [
    { title: 'Small', price: 2000, interval: 'month' },
    { title: 'Large', price: 5000, interval: 'month' },
  ];
  const [small, large] = (await shop.post('/products', { title: 'Box', variants })).variants;
  await market.buy([{ variantId: small.id, quantity: 1 }], { buyer });
  await act('plan', { variantId: large.id });
  await renew();

  const [first, , renewal] = await sales();
  expect([first, renewal]).toEqual([
    ['Small', 2500, 200],
    ['Large', 5500, 500],
  ]);
});

describe('a plan change that needs 3-D Secure', () => {
  const CARD = { card: '4000002760003184', authentication: 'complete' };
  const change = (plan) => act('plan', { variantId: plan.id, allowPending: true });
  const SMALL = { amount: 2500, item: { variantTitle: 'Small' } };
  const SMALL_SALE = ['Small', 2500, 200];

  // With shipping, the subscription has two items, and each plan has its own fee percentage.
  beforeEach(async () => {
    await act('cancel', { at: 'now' });
    await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
    await market.buy([{ variantId: plans[0].id, quantity: 1 }], { buyer });
    await renew();
    await submit(`${(await act('portal-link')).url}/card`, CARD);
  });
  const laterSales = async () => (await sales()).slice(3);

  test('happens once it is paid, at the same commission as any other', async () => {
    expect(await act('plan', { variantId: plans[1].id })).toMatchObject({
      code: 'payment_declined',
      detail: expect.stringContaining('Your bank needs you to confirm'),
    });
    expect(await current()).toMatchObject({ ...SMALL, pendingPlan: null });

    const waiting = await change(plans[1]);
    expect(waiting).toMatchObject({
      ...SMALL,
      status: 'active',
      hasAccess: true,
      paymentUrl: null,
      pendingPlan: { title: 'Large', amount: 5500 },
    });
    expect(await laterSales()).toEqual([]);

    await market.sandbox.faults({ webhooks: 'drop' });
    await submit(waiting.pendingPlan.paymentUrl, CARD);
    await market.runLater('subscriptions.sweep', DAY);
    await market.sandbox.clearFaults();
    expect(await current()).toMatchObject({
      amount: 5500,
      item: { variantTitle: 'Large' },
      pendingPlan: null,
    });
    await renew('paid');
    expect(await laterSales()).toEqual([
      ['Large', 3000, 273],
      ['Large', 5500, 500],
    ]);
  });

  test('that is abandoned leaves the next renewal as it was', async () => {
    const { pendingPlan } = await change(plans[1]);
    await renew('paid');
    expect(await current()).toMatchObject({ ...SMALL, pendingPlan: null });
    expect((await submit(pendingPlan.paymentUrl, CARD)).status).toBe(410);
    expect(await laterSales()).toEqual([SMALL_SALE]);
  });

  test('can be tried again, and only the latest can be paid', async () => {
    const [first, second] = [await change(plans[1]), await change(plans[2])];
    expect((await submit(first.pendingPlan.paymentUrl, CARD)).status).toBe(410);
    await submit(second.pendingPlan.paymentUrl, CARD);
    expect(await current()).toMatchObject({ amount: 24_500, item: { interval: 'year' } });
    expect(await laterSales()).toEqual([['Yearly', 22_000, 2156]]);
  });

  test('cannot be paid after it is discarded, or after a cancellation or a refund', async () => {
    const { id } = await current();
    async function refund() {
      await shop.post(`/orders/${(await shop.all('/orders'))[0].id}/refunds`, { amount: 500 });
      await market.runLater('subscriptions.sweep', DAY);
    }
    for (const drop of [
      () => buyer.send('DELETE', `/subscriptions/${id}/pending-plan`),
      () => act('cancel').then(() => act('resume')),
      refund,
    ]) {
      const { pendingPlan } = await change(plans[1]);
      await drop();
      expect(await current()).toMatchObject({ ...SMALL, pendingPlan: null });
      expect((await submit(pendingPlan.paymentUrl, CARD)).status).toBe(410);
    }
  });
});

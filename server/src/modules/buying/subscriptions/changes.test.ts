import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { ADDRESS } from '../../../../test/purchase';
import { submit, VISA } from '../../../../test/stripe-side';
import { after, DAY } from '../../../infra/time';

const market = useMarket({ withOutbox: true });
let shop;
let buyer;
let plans;
let purchase;

async function subscribe(kind, plan = 0, stock?) {
  const variants = [
    { title: 'Small', price: 2000, interval: 'month', stock },
    { title: 'Large', price: 5000, interval: 'month', stock },
    { title: 'Yearly', price: 24_000, interval: 'year', stock },
    { title: 'Once', price: 3000 },
  ];
  plans = (await shop.post('/products', { title: 'Box', kind, variants })).variants;
  purchase = await market.buy([{ variantId: plans[plan].id, quantity: 1 }], { buyer });
}

beforeEach(async () => {
  [shop, buyer] = [await market.shop(), await market.person()];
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

const change = (plan, more = {}) => act('plan', { variantId: plans[plan].id, ...more });
const latestOrder = async () => {
  await market.settle();
  return (await shop.all('/orders'))[0];
};
const refund = (order, body) => shop.send('POST', `/orders/${order.id}/refunds`, body);
const mailsTo = ({ email }) => market.mailTo(email);
const subjectsTo = async (person) => (await mailsTo(person)).map(({ subject }) => subject);

describe('a subscription to a service', () => {
  beforeEach(() => subscribe('service'));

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

  test('a change costs what its preview said, and is nothing to fulfil, review or count', async () => {
    const { amountDue, prorationDate, ...preview } = await act('plan-preview', {
      variantId: plans[2].id,
    });
    expect(preview).toMatchObject({ credit: 0, startsNewPeriod: true });
    const stale = after(new Date(prorationDate), -DAY).toISOString();
    for (const wrong of [
      { expectedAmountDue: amountDue - 1, prorationDate },
      { prorationDate: stale },
    ])
      expect((await change(2, wrong)).code).toBe('price_changed');

    await change(2, { expectedAmountDue: amountDue, prorationDate });
    const order = await latestOrder();
    expect(order).toMatchObject({
      kind: 'renewal',
      isAdjustment: true,
      total: amountDue,
      subtotal: 24_000,
    });
    for (const [fulfilment, count] of [
      ['unfulfilled', 1],
      ['delivered', 0],
    ])
      expect(await shop.all(`/orders?fulfilment=${fulfilment}`)).toHaveLength(count);
    expect((await buyer.get(`/orders/${order.orderId}/reviews`)).data).toEqual([]);
    expect((await shop.get('/insights/products')).data).toMatchObject([{ units: 1 }]);
    expect((await refund(order, { amount: 100 })).status).toBe(201);
  });

  test('a pause keeps access only for what was paid, and billing can restart at once', async () => {
    expect(await act('pause')).toMatchObject({ pausedAt: expect.any(String), hasAccess: true });
    await renew();
    await renew();
    expect(await current()).toMatchObject({
      status: 'active',
      renewalsPaused: false,
      hasAccess: false,
    });
    expect((await act('restart')).code).toBe('step_not_possible');

    await buyer.send('DELETE', `/subscriptions/${(await current()).id}/pause`);
    expect(await current()).toMatchObject({
      pausedAt: null,
      isPeriodSkipped: true,
      hasAccess: false,
    });
    expect((await change(1)).code).toBe('product_unavailable');
    expect(await act('restart')).toMatchObject({ isPeriodSkipped: false, hasAccess: true });
    expect((await act('restart')).code).toBe('step_not_possible');
    expect(await latestOrder()).toMatchObject({ isAdjustment: false, total: 2000 });
    expect(await sales()).toHaveLength(2);

    await renew('failed');
    expect((await act('pause')).detail).toBe('Pay the outstanding invoice first.');
  });
});

describe('credit', () => {
  let paid;
  const balance = async () => {
    const { credit, amountOwed } = await current();
    return credit - amountOwed;
  };
  const chargeBack = () => purchase.control('dispute');

  // Right after a renewal the whole period is unused, so moving to Small leaves 30.00 of 50.00.
  beforeEach(async () => {
    await subscribe('service', 1);
    await renew();
    paid = await latestOrder();
  });

  test('is shown, and shrinks by what is refunded, even after the subscription has ended', async () => {
    expect(await act('plan-preview', { variantId: plans[0].id })).toMatchObject({
      amountDue: 0,
      credit: 3000,
    });
    expect((await change(0)).credit).toBe(3000);
    await refund(paid, { amount: 1000 });
    expect(await balance()).toBe(2000);

    await act('cancel', { at: 'now' });
    for (const person of [buyer, shop.seller]) {
      const ended = (await mailsTo(person)).find(({ subject }) => subject.includes('has ended'));
      expect(ended.text).toContain('$20.00 in unused credit');
    }
    await refund(paid, { amount: 4000 });
    expect(await balance()).toBe(0);
  });

  test('comes back if the refund that removed it fails', async () => {
    await change(0);
    const { body } = await refund(paid, { amount: 1000 });
    expect(await balance()).toBe(2000);
    const [{ id }] = await market.sql(
      `select stripe_refund_id as id from refunds where id = '${body.id}'`,
    );
    await market.sandbox.post(`/refunds/${id}/settle`, { outcome: 'failed' });
    expect(await balance()).toBe(3000);
  });

  test('that has been spent cannot be refunded as well', async () => {
    await change(0);
    await renew();
    expect(await balance()).toBe(1000);
    const lines = [{ itemId: paid.items[0].id, quantity: 1 }];
    for (const tooMuch of [{ amount: 3001 }, { lines }])
      expect((await refund(paid, tooMuch)).body.code).toBe('refund_too_large');
    await refund(paid, { amount: 3000 });
    expect(await balance()).toBe(0);
    await renew();
    expect((await latestOrder()).total).toBe(2000);
  });

  test('is taken back by a chargeback, spent or not, and restored if the dispute is won', async () => {
    await change(0);
    await renew();
    await market.settle();
    const { id } = await chargeBack();
    expect(await balance()).toBe(-2000);
    expect(await subjectsTo(buyer)).toContain('Your credit for Box has changed');
    await market.sandbox.post(`/disputes/${id}/close`, { outcome: 'won' });
    expect(await balance()).toBe(1000);
  });

  test('that was spent before this was checked is not billed again', async () => {
    await change(0);
    await renew();
    await market.sql(
      `update subscriptions set recovers_credit_from = now() + interval '1 day' where seller_id = '${shop.id}'`,
    );
    await chargeBack();
    expect(await balance()).toBe(0);
  });

  const refundItem = (order) =>
    refund(order, { lines: [{ itemId: order.items[0].id, quantity: 1 }] });

  test('that paid for a renewal comes back with its refund, and can then be refunded', async () => {
    await change(0);
    await renew();
    expect((await refundItem(await latestOrder())).body.amount).toBe(0);
    expect(await current()).toMatchObject({ credit: 3000, hasAccess: false });
    expect((await mailsTo(buyer)).at(-1).text).toContain('Your credit is now $30.00.');
    expect((await change(1)).code).toBe('product_unavailable');

    expect((await refundItem(paid)).body.amount).toBe(5000);
    expect(await balance()).toBe(0);
  });

  test('that paid for part of a renewal comes back, unless the refund of the rest fails', async () => {
    await change(0);
    await renew();
    await renew();
    const { body } = await refundItem(await latestOrder());
    expect([body.amount, await balance()]).toEqual([1000, 1000]);
    const [{ id }] = await market.sql(
      `select stripe_refund_id as id from refunds where id = '${body.id}'`,
    );
    await market.sandbox.post(`/refunds/${id}/settle`, { outcome: 'failed' });
    expect(await balance()).toBe(0);
  });

  test('that paid for a renewal does not come back by both a change of plan and a refund', async () => {
    await change(2);
    await change(1);
    await renew();
    const renewal = await latestOrder();
    const before = await balance();
    await change(0);
    expect(await balance()).toBe(before + 3000);
    await refundItem(renewal);
    expect(await balance()).toBe(before + 5000);
  });

  test('that was charged back after it paid for a renewal is no longer owed once that is refunded', async () => {
    await change(0);
    await renew();
    const renewal = await latestOrder();
    await chargeBack();
    expect(await balance()).toBe(-2000);
    await refundItem(renewal);
    expect(await balance()).toBe(0);
  });

  test('is not given for a period that was charged back', async () => {
    await chargeBack();
    expect([(await change(0)).code, await balance()]).toEqual(['product_unavailable', 0]);
  });

  test('is not given for a period of which an earlier payment was refunded', async () => {
    await change(0);
    await renew();
    await renew();
    paid = await latestOrder();
    await change(1);
    await refund(paid, { amount: 1000 });
    expect([(await change(0)).code, await balance()]).toEqual(['product_unavailable', 0]);
  });
});

describe('a subscription to goods', () => {
  const parcels = async () => {
    await market.settle();
    return (await shop.all('/orders?fulfilment=unfulfilled'))
      .reverse()
      .map(({ items, total }) => [items[0].variantTitle, total]);
  };
  const stock = async (plan) =>
    (await market.sql(`select stock from variants where id = '${plans[plan].id}'`))[0].stock;
  const move = async (address, query = '') =>
    (
      await buyer.send(
        'PUT',
        `/subscriptions/${(await current()).id}/shipping-address${query}`,
        address,
      )
    ).body;
  const BERLIN = {
    name: 'Ada',
    line1: 'Torstraße 1',
    city: 'Berlin',
    postalCode: '10119',
    country: 'DE',
  };

  const billInFull = (billsGoodsInFull) =>
    market.owner.patch('/admin/settings', { billsGoodsInFull });
  afterEach(() => billInFull(false));

  test('is prorated by default, and ships only a new period that is paid with new money', async () => {
    await subscribe('physical');
    const steps = [];
    for (const plan of [1, 2, 0, 2]) {
      const { amountDue, credit, shipsNow } = await act('plan-preview', {
        variantId: plans[plan].id,
      });
      await change(plan);
      steps.push([amountDue, credit, shipsNow]);
    }
    expect(steps).toEqual([
      [3000, 0, false],
      [19_000, 0, true],
      [0, 22_000, false],
      [0, 0, false],
    ]);
    expect(await parcels()).toEqual([
      ['Small', 2000],
      ['Yearly', 19_000],
    ]);
    expect(await sales()).toEqual([
      ['Small', 2000, 200],
      ['Large', 3000, 300],
      ['Yearly', 19_000, 1900],
    ]);
  });

  test('tells the buyer when a delivery that credit paid for is cancelled', async () => {
    await subscribe('physical', 1);
    await renew();
    await change(0);
    await renew();
    const order = await latestOrder();
    await refund(order, { lines: [{ itemId: order.items[0].id, quantity: 1 }] });
    expect([(await latestOrder()).fulfilment, (await current()).credit]).toEqual([
      'cancelled',
      3000,
    ]);
    expect(await subjectsTo(buyer)).toContain(`Items in order #${order.number} were cancelled`);
  });

  test('ships a new period for most of its price, and not for a fraction of it', async () => {
    await subscribe('physical', 1);
    const [{ id: productId }] = await shop.all('/products');
    const quarterly = { title: 'Quarterly', price: 5100, interval: 'quarter' };
    const variants = [...plans.map(({ id, price }) => ({ id, price })), quarterly];
    plans = (await shop.patch(`/products/${productId}`, { variants })).variants;
    const steps = [];
    for (const plan of [4, 0, 2]) {
      const preview = await act('plan-preview', { variantId: plans[plan].id });
      await change(plan);
      steps.push([preview.amountDue, preview.shipsNow]);
    }
    expect(steps).toEqual([
      [100, false],
      [0, false],
      [18_900, true],
    ]);
    expect(await parcels()).toEqual([
      ['Large', 5000],
      ['Yearly', 18_900],
    ]);
  });

  test('gets no credit for a plan that it has not paid for', async () => {
    await subscribe('physical');
    await billInFull(true);
    await change(1);
    await billInFull(false);
    expect((await change(0)).credit).toBe(0);
    await renew();
    await change(1);
    expect((await sales()).map(([, total]) => total)).toEqual([2000, 2000, 3000]);
  });

  test('charged in full, pays the price of each parcel however often the plan changes', async () => {
    await billInFull(true);
    await subscribe('physical', 1);
    expect(await act('plan-preview', { variantId: plans[0].id })).toMatchObject({
      amountDue: 0,
      credit: 0,
      startsNewPeriod: false,
    });
    for (const plan of [0, 1, 0]) await change(plan);
    await renew();
    expect(await act('plan-preview', { variantId: plans[2].id })).toMatchObject({
      amountDue: 24_000,
      startsNewPeriod: true,
    });
    await change(2, { expectedAmountDue: 24_000 });
    expect((await change(0)).credit).toBe(0);
    expect(await parcels()).toEqual([
      ['Large', 5000],
      ['Small', 2000],
      ['Yearly', 24_000],
      ['Small', 2000],
    ]);
    expect(await sales()).toHaveLength(4);
  });

  test('takes stock while there is some, and is flagged when there is none', async () => {
    await subscribe('physical', 0, 2);
    await renew();
    expect([(await latestOrder()).isOutOfStock, await stock(0)]).toEqual([false, 0]);
    await renew();
    const short = await latestOrder();
    expect([short.isOutOfStock, (await current()).isOutOfStock, await stock(0)]).toEqual([
      true,
      true,
      0,
    ]);
    for (const [person, words] of [
      [buyer, 'out of stock'],
      [shop.seller, 'enough stock'],
    ])
      expect((await mailsTo(person)).filter(({ text }) => text.includes(words))).toHaveLength(1);

    await refund(short, { lines: [{ itemId: short.items[0].id, quantity: 1 }], restock: true });
    expect([(await current()).isOutOfStock, await stock(0)]).toEqual([false, 0]);
    await billInFull(true);
    await change(1);
    expect([await stock(1), (await change(0)).code]).toEqual([2, 'out_of_stock']);
  });

  test('skips one delivery, and tells both sides of that and of its end', async () => {
    await subscribe('physical');
    const { skippedRenewalAt, currentPeriodEnd } = await act('skip');
    expect(skippedRenewalAt).toBe(currentPeriodEnd);
    await renew();
    expect([(await current()).skippedRenewalAt, (await parcels()).length]).toEqual([null, 1]);
    await renew();
    expect(await parcels()).toHaveLength(2);

    await act('cancel');
    await renew();
    expect(await subjectsTo(buyer)).toEqual(
      expect.arrayContaining([
        'You’re skipping a renewal of Box',
        'Your subscription to Box is cancelled',
        'Your subscription to Box has ended',
      ]),
    );
    expect(await subjectsTo(shop.seller)).toEqual(
      expect.arrayContaining([
        'A subscriber is skipping a renewal of Box',
        'A subscription to Box was cancelled',
        'A subscription to Box has ended',
      ]),
    );
  });

  test("stays paused through its shop's suspension, and the other way round", async () => {
    await subscribe('physical');
    const decide = (action, more = {}) =>
      market.owner.post('/admin/moderation/shops', { action, ids: [shop.id], ...more });
    await act('pause');
    await decide('suspend', { reason: 'Under review.', pauseRenewals: true });
    await market.settle();
    await decide('reinstate');
    await renew();
    expect(await current()).toMatchObject({ renewalsPaused: false, pausedAt: expect.any(String) });

    await decide('suspend', { reason: 'Under review.', pauseRenewals: true });
    await buyer.send('DELETE', `/subscriptions/${(await current()).id}/pause`);
    await renew();
    expect(await current()).toMatchObject({ renewalsPaused: true, pausedAt: null });
    expect(await parcels()).toHaveLength(1);
  });

  test('follows its buyer, at the shipping and tax of each place', async () => {
    await shop.post('/shipping-rates', { name: 'Post', amount: 500, countries: ['US'] });
    await shop.post('/shipping-rates', { name: 'Air', amount: 1200, countries: ['DE'] });
    await shop.post('/tax-rates', { country: 'DE', percent: 10, inclusive: false });
    await subscribe('physical');
    const nextDoor = { ...ADDRESS, line1: '77 New Road' };

    await renew('failed');
    expect((await move(BERLIN)).detail).toContain('once your current invoice has been paid');
    const { paymentUrl } = await move(nextDoor);
    await submit(paymentUrl, VISA);
    expect(await latestOrder()).toMatchObject({ total: 2500, shippingAddress: nextDoor });

    expect(await move({ ...BERLIN, country: 'FR', postalCode: '75001' })).toMatchObject({
      code: 'cannot_ship',
      errors: [{ path: 'country' }],
    });
    expect(await act('shipping-address-preview', BERLIN)).toEqual({ amount: 3400 });
    expect((await move(BERLIN, '?expectedAmount=2500')).code).toBe('price_changed');
    expect(await move(BERLIN, '?expectedAmount=3400')).toMatchObject({
      amount: 3400,
      shippingAddress: BERLIN,
    });
    await change(1);
    await renew();
    expect(await latestOrder()).toMatchObject({
      shipping: 1200,
      tax: 500,
      total: 6700,
      commission: 500,
      delivery: { name: 'Air' },
      shippingAddress: BERLIN,
    });
    expect(await sales()).toHaveLength(3);
    expect(
      (await subjectsTo(shop.seller)).filter((subject) => subject.includes('new address')),
    ).toHaveLength(2);
  });

  test("that has no terms of its own keeps its first order's, with today's contact details", async () => {
    await subscribe('physical');
    const { id } = await current();
    await market.sql(`update subscriptions set plans = plans #- '{0,terms}' where id = '${id}'`);
    await market.sql(
      `update users set name = 'New Name', email = 'new-${buyer.email}' where email = '${buyer.email}'`,
    );
    await renew();
    expect(await latestOrder()).toMatchObject({
      shippingAddress: ADDRESS,
      buyer: { name: 'New Name', email: `new-${buyer.email}` },
    });
    expect((await move(BERLIN)).shippingAddress).toEqual(BERLIN);
  });
});

test('after a plan change the commission is still on the goods alone', async () => {
  await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
  await subscribe('physical');
  await change(1);
  await renew();

  const [first, , renewal] = await sales();
  expect([first, renewal]).toEqual([
    ['Small', 2500, 200],
    ['Large', 5500, 500],
  ]);
});

describe('a plan change that needs 3-D Secure', () => {
  const CARD = { card: '4000002760003184', authentication: 'complete' };
  const request = (plan) => change(plan, { allowPending: true });
  const SMALL = { amount: 2500, item: { variantTitle: 'Small' } };
  const SMALL_SALE = ['Small', 2500, 200];

  // With tax, the subscription has two items, and its fee is not the commission percentage.
  beforeEach(async () => {
    await shop.post('/tax-rates', { country: 'US', percent: 25, inclusive: false });
    await subscribe('service');
    await renew();
    await submit(`${(await act('portal-link')).url}/card`, CARD);
  });
  const laterSales = async () => (await sales()).slice(2);

  test('happens once it is paid, at the same commission as any other', async () => {
    expect(await act('plan', { variantId: plans[1].id })).toMatchObject({
      code: 'payment_declined',
      detail: expect.stringContaining('Your bank needs you to confirm'),
    });
    expect(await current()).toMatchObject({ ...SMALL, pendingPlan: null });

    const waiting = await request(1);
    expect(waiting).toMatchObject({
      ...SMALL,
      status: 'active',
      hasAccess: true,
      paymentUrl: null,
      pendingPlan: { title: 'Large', amount: 6250 },
    });
    expect(await laterSales()).toEqual([]);

    await market.sandbox.faults({ webhooks: 'drop' });
    await submit(waiting.pendingPlan.paymentUrl, CARD);
    await market.runLater('subscriptions.sweep', DAY);
    await market.sandbox.clearFaults();
    expect(await current()).toMatchObject({
      amount: 6250,
      item: { variantTitle: 'Large' },
      pendingPlan: null,
    });
    await renew('paid');
    expect(await laterSales()).toEqual([
      ['Large', 3750, 300],
      ['Large', 6250, 500],
    ]);
  });

  test('for goods ships its first parcel once it is paid, with its own fee', async () => {
    await act('cancel', { at: 'now' });
    await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
    await subscribe('physical');
    await submit(`${(await act('portal-link')).url}/card`, CARD);
    await submit((await request(2)).pendingPlan.paymentUrl, CARD);
    expect(await latestOrder()).toMatchObject({
      total: 30_500 - 3000,
      commission: 2164,
      delivery: { name: 'Post' },
    });
  });

  test('that is abandoned leaves the next renewal as it was', async () => {
    const { pendingPlan } = await request(1);
    await renew('paid');
    expect(await current()).toMatchObject({ ...SMALL, pendingPlan: null });
    expect((await submit(pendingPlan.paymentUrl, CARD)).status).toBe(410);
    expect(await laterSales()).toEqual([SMALL_SALE]);
  });

  test('can be tried again, and only the latest can be paid', async () => {
    const [first, second] = [await request(1), await request(2)];
    expect((await submit(first.pendingPlan.paymentUrl, CARD)).status).toBe(410);
    await submit(second.pendingPlan.paymentUrl, CARD);
    expect(await current()).toMatchObject({ amount: 30_000, item: { interval: 'year' } });
    expect(await laterSales()).toEqual([['Yearly', 27_500, 2200]]);
  });

  test('cannot be paid after it is discarded, or after a cancellation or a refund', async () => {
    const { id } = await current();
    for (const drop of [
      () => buyer.send('DELETE', `/subscriptions/${id}/pending-plan`),
      () => act('cancel').then(() => act('resume')),
      async () => refund(await latestOrder(), { amount: 500 }),
    ]) {
      const { pendingPlan } = await request(1);
      await drop();
      expect(await current()).toMatchObject({ ...SMALL, pendingPlan: null });
      expect((await submit(pendingPlan.paymentUrl, CARD)).status).toBe(410);
    }
  });
});

describe('a coupon', () => {
  const code = 'SAVE';
  async function subscribeWith(coupon, variant = {}, kind = 'physical') {
    await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
    await shop.post('/tax-rates', { country: 'US', percent: 10, inclusive: false });
    const variants = [
      { title: 'Small', price: 2000, interval: 'month', ...variant },
      { title: 'Large', price: 5000, interval: 'month' },
      { title: 'Tiny', price: 1000, interval: 'month' },
    ];
    plans = (await shop.post('/products', { title: 'Box', kind, variants })).variants;
    const made = await shop.post('/coupons', { code, percentOff: 25, ...coupon });
    purchase = await market.buy([{ variantId: plans[0].id, quantity: 1 }], {
      buyer,
      couponCode: code,
    });
    return made;
  }
  async function totalsAfter(renewals) {
    for (let count = 0; count < renewals; count += 1) await renew();
    return (await sales()).map(([, total]) => total);
  }
  const revenue = async () => (await shop.get('/subscribers/figures')).monthlyRevenue;

  test('for two months after a trial discounts the goods, their tax and their commission', async () => {
    const { id } = await subscribeWith(
      { duration: 'repeating', durationInMonths: 2 },
      { trialDays: 40 },
    );
    await shop.send('PATCH', `/coupons/${id}`, { isEnabled: false });
    expect(await current()).toMatchObject({
      amount: 2150,
      discount: { code, regularAmount: 2700 },
    });
    await totalsAfter(1);
    expect(await revenue()).toBe(1500);
    const discounted = await latestOrder();
    expect(discounted).toMatchObject({ subtotal: 2000, discount: 500, shipping: 500, tax: 150 });

    await totalsAfter(1);
    expect(await current()).toMatchObject({ amount: 2700, discount: null });
    expect(await subjectsTo(buyer)).toContain('Your Box subscription renews at its regular price');
    expect(await revenue()).toBe(2000);
    await renew();
    expect(await sales()).toEqual([
      ['Small', 0, 0],
      ['Small', 2150, 150],
      ['Small', 2150, 150],
      ['Small', 2700, 200],
    ]);
    const lines = [{ itemId: discounted.items[0].id, quantity: 1 }];
    expect((await refund(discounted, { lines })).body.amount).toBe(1650);

    await act('cancel');
    expect(await revenue()).toBe(0);
  });

  test('for one payment waits through a trial and a skipped period', async () => {
    await subscribeWith({ duration: 'once' }, { trialDays: 7, interval: 'week' });
    await act('skip');
    expect(await totalsAfter(3)).toEqual([0, 2150, 2700]);
    expect(await revenue()).toBe(8667);
  });

  test('for three months covers one quarter', async () => {
    await subscribeWith({ duration: 'repeating', durationInMonths: 3 }, { interval: 'quarter' });
    expect(await totalsAfter(1)).toEqual([2150, 2700]);
    expect(await revenue()).toBe(667);
  });

  test('for ever follows a change of plan that reaches its minimum spend', async () => {
    await subscribeWith({ duration: 'forever', minimum: 2000 });
    await change(1);
    await renew();
    await change(2);
    await renew();
    expect(await sales()).toEqual([
      ['Small', 2150, 150],
      ['Large', 4625 - 2150, 201],
      ['Large', 4625, 375],
      ['Tiny', 0, 0],
    ]);
    expect(await current()).toMatchObject({ amount: 1600, credit: 4625 - 1600 - 1600 });
  });

  test('that made a period free leaves no unused time to credit', async () => {
    await subscribeWith({ duration: 'once', percentOff: 100 }, {}, 'service');
    expect(await current()).toMatchObject({ amount: 2200, hasAccess: true });
    expect(await change(2)).toMatchObject({ amount: 1100, credit: 0 });
    expect(await totalsAfter(1)).toEqual([0, 1100, 1100]);
  });

  test('is quoted with what follows it, and refused without a duration or a seller to fund it', async () => {
    const line = await shop.list(2000, { interval: 'month' });
    await shop.post('/coupons', { code, amountOff: 500, duration: 'once' });
    await shop.post('/coupons', { code: 'PLAIN', amountOff: 500 });
    expect(await market.quote([line], { buyer, couponCode: code })).toMatchObject({
      total: 1500,
      recurringTotal: 2000,
      recurringDiscount: { duration: 'once', total: 1500 },
    });
    const plain = await market.tryCheckout([line], { buyer, couponCode: 'PLAIN' });
    expect(plain.body.errors).toEqual([
      { path: 'couponCode', message: expect.stringContaining('one-time purchases') },
    ]);

    const funded = { code, amountOff: 500, duration: 'forever', fundedBy: 'platform' };
    const refused = await market.owner.send('POST', '/admin/coupons', funded);
    expect(refused.body.errors).toMatchObject([{ path: 'duration' }]);
    const endless = await shop.send('POST', '/coupons', {
      code: 'X',
      amountOff: 1,
      duration: 'repeating',
    });
    expect(endless.body.errors).toMatchObject([{ path: 'durationInMonths' }]);
  });
});

test('recurring revenue leaves out shipping and the tax that is included in a price', async () => {
  await shop.post('/shipping-rates', { name: 'Post', amount: 600 });
  await shop.post('/tax-rates', { country: 'US', percent: 25, inclusive: true, onShipping: true });
  await subscribe('physical');
  await market.settle();
  expect((await shop.get('/subscribers/figures')).monthlyRevenue).toBe(1600);
});

test('a plan of another weight is shipped at the rate for that weight, if there is one', async () => {
  await shop.post('/shipping-rates', { name: 'Letter', amount: 400, maxWeightGrams: 1000 });
  await shop.post('/shipping-rates', { name: 'Parcel', amount: 900, maxWeightGrams: 5000 });
  const variants = [500, 2000, 6000].map((weightGrams) => ({
    price: 2000,
    interval: 'month',
    weightGrams,
  }));
  plans = (await shop.post('/products', { title: 'Box', variants })).variants;
  await market.buy([{ variantId: plans[0].id, quantity: 1 }], { buyer });
  expect(await change(2)).toMatchObject({ code: 'product_unavailable' });

  // The buyer moves while the change waits for 3-D Secure.
  const card = { card: '4000002760003184', authentication: 'complete' };
  await submit(`${(await act('portal-link')).url}/card`, card);
  const { id, pendingPlan } = await change(1, { allowPending: true });
  const shippingAddress = { ...ADDRESS, line1: '77 New Road' };
  await buyer.send('PUT', `/subscriptions/${id}/shipping-address`, shippingAddress);
  await submit(pendingPlan.paymentUrl, card);
  await renew('paid');
  expect(await latestOrder()).toMatchObject({
    total: 2900,
    delivery: { name: 'Parcel' },
    shippingAddress,
  });
});

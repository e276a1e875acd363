import { beforeAll, describe, expect, test } from '@jest/globals';
import { eq } from 'drizzle-orm';
import { useMarket } from '../../../../test/market';
import { moderationSteps, reason } from '../../../../test/moderation';
import { unique } from '../../../../test/shop';
import { DAY } from '../../../infra/time';
import { ACCOUNT_KINDS } from '../../people';
import { sellers } from '../../people/sellers/tables';

const market = useMarket({ withOutbox: true });
const { publicStatus, edit, lastMail, decide, person } = moderationSteps(market, () => shop);

let shop;

beforeAll(async () => {
  shop = await market.shop();
});

test("only the owner lifts a product's, and its open payment pages close", async () => {
  const line = await shop.list(1000, { stock: 1 });
  const { product } = line;
  const [open, other] = [
    await market.checkout([line]),
    await market.checkout([await shop.list(1000)]),
  ];
  await decide('products', 'suspend', [product]);
  expect([await open.status(), await other.status()]).toEqual(['expired', 'awaiting_payment']);
  expect(await shop.stockOf(line)).toBe(1);

  await shop.send('DELETE', `/products/${product.id}`);
  const suspended = { approval: 'suspended', approvalReason: reason };
  expect(await edit(product, { title: 'Innocent', status: 'active' })).toMatchObject(suspended);
  expect(await shop.post(`/products/${product.id}/duplicate`)).toMatchObject(suspended);
  expect((await decide('products', 'approve', [product])).status).toBe(409);

  await decide('products', 'reinstate', [product]);
  expect(await publicStatus(`/products/${product.id}`)).toBe(200);
});

test('a shop sells nothing, but ships, refunds and keeps its subscribers', async () => {
  const [rogue, buyer] = [await market.shop(), await person()];
  const line = await rogue.list(1000);
  const paid = await market.buy([line]);
  await market.buy([await rogue.list(1000, { interval: 'month' })], { buyer });
  const open = await market.checkout([line, await shop.list(1000)]);

  await decide('shops', 'suspend', [rogue]);
  expect(await open.status()).toBe('expired');
  expect(await publicStatus(`/shops/${rogue.id}`)).toBe(404);
  expect(await publicStatus(`/products/${line.product.id}`)).toBe(404);
  expect((await market.tryCheckout([line])).ok).toBe(false);
  expect(await buyer.all('/subscriptions')).toMatchObject([{ status: 'active' }]);
  await rogue.post(`/orders/${(await rogue.sellerOrderOf(paid)).id}/fulfilment`, {
    status: 'shipped',
  });
  expect(await rogue.refund(paid, { amount: 500, reason: 'other' })).toMatchObject({
    amount: 500,
  });

  await decide('shops', 'reinstate', [rogue]);
  expect((await market.tryCheckout([line])).ok).toBe(true);
});

test('a page that Stripe will not close keeps no other open', async () => {
  const line = await shop.list(1000);
  const [stuck, other] = [await market.checkout([line]), await market.checkout([line])];
  const [{ session }] = await market.sql(
    `select stripe_session_id as session from payments where order_id = '${stuck.orderId}'`,
  );
  const path = `/v1/checkout/sessions/${session}/expire`;
  await market.sandbox.faults({ failRequests: { path, status: 403, count: 1000 } });
  await decide('products', 'suspend', [line.product]);
  expect([await stuck.status(), await other.status()]).toEqual(['awaiting_payment', 'expired']);

  const [job] = await market.owner.all('/admin/jobs?state=failed');
  await market.sandbox.clearFaults();
  await market.owner.send('POST', `/admin/jobs/${job.id}/retry`, {});
  expect(await stuck.status()).toBe('expired');
});

test("a search's filters do not name a suspended shop", async () => {
  const rogue = await market.shop();
  const named = async () =>
    (await market.guest().get(`/search/facets?shop=${rogue.record.slug}`)).shops.map(
      ({ id }) => id,
    );
  expect(await named()).toContain(rogue.id);
  await decide('shops', 'suspend', [rogue]);
  expect(await named()).not.toContain(rogue.id);
});

test("a shop that closed with its owner's account cannot be reinstated", async () => {
  const [closed, other] = [await market.shop(), await market.shop()];
  const { product } = await closed.list(1000);
  await decide('shops', 'suspend', [closed, other]);
  await closed.seller.post('/me/deletion', { email: closed.seller.email });

  expect((await decide('shops', 'reinstate', [closed])).body.detail).toContain(
    'is permanently closed',
  );
  expect((await decide('shops', 'reinstate', [closed, other])).body).toEqual({ count: 1 });
  expect(await publicStatus(`/products/${product.id}`)).toBe(404);
});

test('a decision on several shops waits for a change to their ratings', async () => {
  const [first, second] = [await market.shop(), await market.shop()];
  const lockShop = (tx, id) => tx.update(sellers).set({ ratingCount: 0 }).where(eq(sellers.id, id));
  // This puts the first one's row behind the second's.
  await first.patch('', { name: unique('Renamed ') });
  let decision;
  await market.deps.db.transaction(async (tx) => {
    await lockShop(tx, first.id);
    decision = decide('shops', 'suspend', [second, first]);
    await market.untilBlocked();
    await lockShop(tx, second.id);
  });
  expect((await decision).body).toEqual({ count: 2 });
});

test('a person is signed out and told why, and the owner cannot be', async () => {
  const buyer = await person();
  await market.buy([await shop.list(1000)], { buyer });
  await market.checkout([await shop.list(1000)], { buyer });
  const find = ({ email }) => market.owner.all(`/admin/people?q=${email.toUpperCase()}`);
  expect(await find(buyer)).toMatchObject([{ orderCount: 1, shops: [] }]);
  expect(await find(shop.seller)).toMatchObject([{ orderCount: 0, shops: [{ id: shop.id }] }]);

  await market.owner.post(`/admin/people/${buyer.id}/suspend`, { reason });
  expect((await buyer.send('GET', '/orders')).status).toBe(401);
  await expect(market.signIn(buyer.email)).rejects.toThrow();
  expect((await lastMail(buyer)).text).toContain(reason);
  expect(await market.owner.all('/admin/people?status=suspended')).toMatchObject([
    { id: buyer.id, suspensionReason: reason },
  ]);
  await market.owner.post(`/admin/people/${buyer.id}/reinstate`);
  await market.signIn(buyer.email);

  const [{ id }] = await find(market.owner);
  const refusal = await market.owner.send('POST', `/admin/people/${id}/suspend`, { reason });
  expect(refusal.body.detail).toContain('can’t be suspended');
});

describe('renewals and payouts', () => {
  const BOTH = { pauseRenewals: true, pausePayouts: true };
  const WEEKLY = { interval: 'weekly', weekly_payout_days: ['friday'] };
  const MANUAL = { interval: 'manual' };
  const setPauses = ({ id }, body) =>
    market.owner.send('PATCH', `/admin/moderation/shops/${id}`, body);
  const setSchedule = ({ account }, schedule) =>
    market.stripe.v1.balanceSettings.update({ payments: { payouts: { schedule } } }, account);
  async function scheduleOf({ account }) {
    await market.settle();
    return (await market.stripe.v1.balanceSettings.retrieve({}, account)).payments.payouts.schedule;
  }
  const summaryOf = async ({ id }) =>
    (await market.owner.all('/admin/sellers')).find((one) => one.id === id);

  async function subscribed() {
    const [rogue, buyer] = [await market.shop(), await person()];
    const variants = [2000, 5000].map((price) => ({ title: `${price}`, price, interval: 'month' }));
    const product = await rogue.post('/products', { title: 'Box', variants });
    await market.buy([{ variantId: product.variants[0].id, quantity: 1 }], { buyer });
    async function current() {
      await market.settle();
      return (await buyer.all('/subscriptions'))[0];
    }
    async function renew(outcome?) {
      const { stripeSubscriptionId } = await current();
      await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`, { outcome });
      await market.settle();
    }
    return { rogue, buyer, product, current, renew };
  }

  test('stop with the suspension, and resume as they were', async () => {
    const { rogue, buyer, current, renew } = await subscribed();
    const plans = async () =>
      (await buyer.get(`/subscriptions/${(await current()).id}/plans`)).data;
    await setSchedule(rogue, WEEKLY);
    await decide('shops', 'suspend', [rogue], BOTH);
    await renew();
    expect([await rogue.balance(), await scheduleOf(rogue)]).toEqual([1800, MANUAL]);
    expect(await current()).toMatchObject({
      status: 'active',
      renewalsPaused: true,
      renewalsPausedAt: expect.any(String),
      hasAccess: false,
    });
    expect(await summaryOf(rogue)).toMatchObject({ renewalsPaused: true, payoutPause: 'applied' });
    expect((await rogue.get('/subscribers/figures')).monthlyRevenue).toBe(0);
    expect((await lastMail(buyer)).subject).toBe('Your subscription to Box is paused');
    expect((await lastMail(rogue.seller)).text).toContain('renewals are paused');

    await market.runLater('payouts.check-pauses', DAY);
    await decide('shops', 'reinstate', [rogue]);
    expect(await scheduleOf(rogue)).toEqual(WEEKLY);
    expect((await lastMail(buyer)).subject).toBe('Your subscription to Box has resumed');
    // A change of plan would be credited with the period that was skipped.
    expect(await plans()).toEqual([]);
    await renew();
    expect([await rogue.balance(), (await plans()).length]).toEqual([3600, 1]);
  });

  test('can be paused later, while Stripe is down, and a failed invoice is not retried', async () => {
    const { rogue, buyer, current, renew } = await subscribed();
    expect((await setPauses(rogue, BOTH)).status).toBe(409);
    await decide('shops', 'suspend', [rogue]);
    await renew('failed');
    expect([(await current()).status, await scheduleOf(rogue)]).toEqual([
      'past_due',
      { interval: 'daily' },
    ]);

    await market.sandbox.faults({
      webhooks: 'drop',
      failRequests: { path: '/v1/', status: 401, count: 1000 },
    });
    expect((await setPauses(rogue, BOTH)).body).toMatchObject({ payoutsPaused: true });
    expect((await current()).renewalsPaused).toBe(false);
    expect((await summaryOf(rogue)).payoutPause).toBe('pending');
    await market.sandbox.clearFaults();
    for (const { id } of await market.owner.all('/admin/jobs?state=failed'))
      await market.owner.send('POST', `/admin/jobs/${id}/retry`, {});
    const { id, stripeSubscriptionId: subscription, ...paused } = await current();
    expect(paused).toMatchObject({ renewalsPaused: true, status: 'active', paymentUrl: null });
    const { data } = await market.stripe.v1.invoices.list({ subscription }, rogue.account);
    expect(data.map(({ status }) => status)).toEqual(['void', 'paid']);

    // The seller switches automatic payouts back on.
    await setSchedule(rogue, WEEKLY);
    await market.runLater('payouts.check-pauses', DAY);
    expect(await scheduleOf(rogue)).toEqual(MANUAL);
    await setPauses(rogue, { pausePayouts: false });
    expect((await market.owner.get('/admin/audit')).data[0]).toMatchObject({
      values: [{ field: 'pausePayouts', before: [true], after: [false] }],
    });
    expect([await scheduleOf(rogue), (await current()).renewalsPaused]).toEqual([WEEKLY, true]);
    expect((await buyer.post(`/subscriptions/${id}/cancel`, { at: 'now' })).status).toBe(
      'canceled',
    );
  });

  test("a seller's own pause in Stripe outlasts the suspension", async () => {
    const { rogue, current } = await subscribed();
    const { stripeSubscriptionId: id } = await current();
    const { subscriptions } = market.stripe.v1;
    await subscriptions.update(id, { pause_collection: { behavior: 'void' } }, rogue.account);
    for (const [action, pauses] of [['suspend', BOTH], ['reinstate']]) {
      await decide('shops', action, [rogue], pauses);
      await market.settle();
    }
    expect((await subscriptions.retrieve(id, {}, rogue.account)).pause_collection).not.toBeNull();
  });

  test('an unsent transfer waits, less any refund, until the shop is reinstated', async () => {
    const [rogue, other] = [await market.shop(), await market.shop()];
    const purchase = await market.checkout([await rogue.list(4000), await other.list(3000)]);
    await purchase.pay({ method: 'bank_debit' });
    await market.settle();
    await decide('shops', 'suspend', [rogue], { pausePayouts: true });
    await purchase.control('settle', { outcome: 'paid' });
    await market.settle();
    await rogue.refund(purchase, { amount: 1000, reason: 'other' });
    await market.settle();
    const [waiting] = await market.owner.all('/admin/transfers?status=owed');
    expect(await market.owner.post(`/admin/transfers/${waiting.id}/retry`)).toMatchObject({
      amount: 2700,
      status: 'owed',
      failure: expect.stringContaining('are paused'),
    });
    expect([await rogue.balance(), await other.balance()]).toEqual([0, 2700]);

    await decide('shops', 'reinstate', [rogue]);
    expect(await rogue.balance()).toBe(2700);
    await market.expectLedgerToAgree();
  });

  test('the owner is told when a seller controls their own payout schedule', async () => {
    const rogue = await market.shop();
    const { id } = await market.stripe.v2.core.accounts.create({
      ...ACCOUNT_KINDS.seller,
      contact_email: rogue.seller.email,
      identity: { country: 'us' },
    });
    await market.sql(`update sellers set stripe_account_id = '${id}' where id = '${rogue.id}'`);
    await decide('shops', 'suspend', [rogue], BOTH);
    await market.settle();
    expect((await summaryOf(rogue)).payoutPause).toBe('refused');
    await decide('shops', 'reinstate', [rogue]);
    await market.settle();
    expect(await market.owner.all('/admin/jobs?state=failed')).toEqual([]);
  });

  test.each(['its owner', 'a reported product'])(
    'a shop is suspended and reinstated with %s',
    async (cause) => {
      const { rogue, buyer, product, current } = await subscribed();
      await buyer.post('/reports', { kind: 'product', id: product.id, reason: 'counterfeit' });
      const [user, report] = [
        `/admin/people/${(await rogue.seller.get('/me')).user.id}`,
        `/admin/moderation/reports/${product.id}`,
      ];
      const suspend = (more) =>
        cause === 'its owner'
          ? market.owner.send('POST', `${user}/suspend`, { reason, ...more })
          : market.owner.send('POST', report, { action: 'suspend', reason, ...more });
      const undo = () =>
        cause === 'its owner'
          ? market.owner.post(`${user}/reinstate`)
          : market.owner.post(report, { action: 'undo' });
      const state = async () => [
        (await summaryOf(rogue)).approval,
        (await current()).renewalsPaused,
        (await scheduleOf(rogue)).interval,
      ];

      expect((await suspend(BOTH)).body.errors).toMatchObject([{ path: 'pauseRenewals' }]);
      await suspend({ suspendShops: true, ...BOTH });
      expect(await state()).toEqual(['suspended', true, 'manual']);
      await undo();
      expect(await state()).toEqual(['approved', false, 'daily']);

      // A suspension for another reason is not lifted.
      await decide('shops', 'suspend', [rogue], { pausePayouts: true });
      await suspend({ suspendShops: true, pauseRenewals: true, pausePayouts: false });
      await undo();
      expect(await state()).toEqual(['suspended', true, 'manual']);
    },
  );

  test('a shop that was suspended with its owner and a report outlasts either', async () => {
    const { rogue, buyer, product } = await subscribed();
    await buyer.post('/reports', { kind: 'product', id: product.id, reason: 'counterfeit' });
    const user = `/admin/people/${(await rogue.seller.get('/me')).user.id}`;
    const choices = { reason, suspendShops: true };
    await market.owner.post(`${user}/suspend`, choices);
    await market.owner.post(`/admin/moderation/reports/${product.id}`, {
      action: 'suspend',
      ...choices,
    });
    await market.owner.post(`${user}/reinstate`);
    expect((await summaryOf(rogue)).approval).toBe('suspended');
  });
});

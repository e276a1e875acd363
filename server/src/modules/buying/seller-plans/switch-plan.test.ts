import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { planSteps } from '../../../../test/seller-plans';
import { submit } from '../../../../test/stripe-side';
import { MINUTE } from '../../../infra/time';

const market = useMarket({ withOutbox: true });
const { createPlan, subscribe, planOf, paidBy, subjectsTo } = planSteps(market);

const ALWAYS_3DS = { card: '4000002760003184' };

/** Subscribes at 19.00 a month, and moves Stripe's clock to the middle of the period. */
async function halfwayThrough(options?) {
  const subscribed = await subscribe(await createPlan({ name: 'Basic' }), options);
  const [item] = (await market.stripe.v1.subscriptions.retrieve(subscribed.id)).items.data;
  const middle = (item.current_period_start + item.current_period_end) / 2;
  await market.sandbox.setClock(new Date(middle * 1000));
  return subscribed;
}

const quote = (shop, plan) => shop.get(`/plan/change?planId=${plan.id}`);
const change = (shop, plan, more?) =>
  shop.send('POST', '/plan/change', { planId: plan.id, ...more });

let pro;
beforeEach(async () => void (pro = await createPlan({ price: 4900, commissionPercent: 2 })));
afterEach(() => market.sandbox.setClock(null));

test('an upgrade costs what was quoted, once, however often it is sent', async () => {
  const { shop } = await halfwayThrough();
  const { currentPeriodEnd } = (await planOf(shop)).subscription;
  expect(await quote(shop, pro)).toEqual({
    amountDue: 1500,
    carriedOver: 0,
    renewsAt: currentPeriodEnd,
  });
  expect((await change(shop, pro, { expectedAmount: 1499 })).body.code).toBe('price_changed');

  await Promise.all([1, 2, 3].map(() => change(shop, pro, { expectedAmount: 1500 })));
  expect((await change(shop, pro)).body.subscription.plan.commissionPercent).toBe(2);
  expect(await paidBy(shop)).toBe(1900 + 1500);
  expect((await subjectsTo(shop.seller)).slice(1)).toEqual([
    `${shop.record.name} has changed to the Pro plan`,
  ]);
});

test('a downgrade leaves a credit, and unpublishes nothing', async () => {
  const { shop, renew } = await halfwayThrough();
  for (const price of [1000, 2000]) await shop.list(price);
  const small = await createPlan({ price: 900, productLimit: 1 });
  expect(await quote(shop, small)).toMatchObject({ amountDue: 0, carriedOver: -500 });
  expect((await change(shop, small)).body).toMatchObject({ productLimit: 1, publishedProducts: 2 });
  await renew();
  expect(await paidBy(shop)).toBe(1900 + 400);
});

test('a yearly plan starts a new period, less the unused time', async () => {
  const { shop } = await halfwayThrough();
  const yearly = await createPlan({ price: 19_000, interval: 'year' });
  const { amountDue, renewsAt } = await quote(shop, yearly);
  expect(amountDue).toBe(19_000 - 950);
  expect((await change(shop, yearly)).body.subscription.currentPeriodEnd).toBe(renewsAt);
  expect(await paidBy(shop)).toBe(1900 + amountDue);
});

test('a change that needs 3-D Secure waits until its invoice is paid', async () => {
  const { shop } = await halfwayThrough({ card: ALWAYS_3DS });
  const { body: waiting } = await change(shop, pro);
  expect(waiting).toMatchObject({
    subscription: { status: 'active', plan: { name: 'Basic' } },
    pendingPlan: { name: 'Pro' },
  });
  await submit(waiting.invoiceUrl, { ...ALWAYS_3DS, authentication: 'complete' });
  expect(await planOf(shop)).toMatchObject({
    subscription: { plan: { name: 'Pro' } },
    pendingPlan: null,
    invoiceUrl: null,
  });
  expect(await paidBy(shop)).toBe(1900 + 1500);
});

test.each([
  ['discarding it', 'DELETE', '/plan/change'],
  ['cancelling the plan', 'POST', '/plan/cancel'],
])('%s voids the invoice of a waiting change', async (_how, method, path) => {
  const { shop } = await halfwayThrough({ card: ALWAYS_3DS });
  const { invoiceUrl } = (await change(shop, pro)).body;
  expect((await shop.send(method, path)).body).toMatchObject({
    subscription: { plan: { name: 'Basic' } },
    pendingPlan: null,
  });
  expect((await submit(invoiceUrl, ALWAYS_3DS)).status).toBe(410);
});

test('a change whose response and webhooks were lost is found by the sweeper', async () => {
  const { shop, id } = await halfwayThrough();
  const storeFailures = { path: `/v1/subscriptions/${id}`, count: 1, carryOut: true };
  await market.sandbox.faults({ webhooks: 'drop', storeFailures });
  expect((await change(shop, pro)).body.code).toBe('stripe_unavailable');
  await market.runLater('seller-plans.sweep', 2 * MINUTE);
  expect((await planOf(shop)).subscription.plan.name).toBe('Pro');
  expect(await paidBy(shop)).toBe(1900 + 1500);
});

test('a plan that is overdue or cancelled cannot be changed', async () => {
  const [overdue, cancelled] = [await subscribe(pro), await subscribe(pro)];
  await overdue.renew('failed');
  await cancelled.shop.post('/plan/cancel');
  const other = await createPlan();
  expect((await change(overdue.shop, other)).body.detail).toContain('unpaid invoice');
  expect((await change(cancelled.shop, other)).body.detail).toContain('Resume it');
});

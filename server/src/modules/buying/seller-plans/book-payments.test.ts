import { afterEach, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { planSteps } from '../../../../test/seller-plans';
import { unique } from '../../../../test/shop';

const market = useMarket({ withOutbox: true });
const { createPlan, subscribe, paidBy, subjectsTo } = planSteps(market);

const refund = ({ id: charge }, amount) =>
  market.stripe.v1.refunds.create({ charge, amount }, { idempotencyKey: unique('refund-') });

afterEach(async () => {
  await market.expectLedgerToAgree();
  expect(await market.reconcile()).toMatchObject({ repaired: 0, differences: [] });
});

test("a payment is the marketplace's income, less Stripe's fee, and is no one's sale", async () => {
  const { shop } = await subscribe(await createPlan());
  expect(await market.owner.get('/admin/revenue')).toMatchObject({
    planFees: 1900,
    stripeFees: 85,
    net: 1815,
    volume: 0,
    sales: 0,
  });
  expect(await shop.standing()).toEqual({ balance: 0, net: 0, owed: 0 });
  const month = new Date().toISOString().slice(0, 7);
  expect(await shop.get(`/statement?month=${month}`)).toMatchObject({ totals: [], closing: 0 });
});

test('a refund made in Stripe is deducted, and added back if it fails', async () => {
  const card = { card: '4000000000005126' };
  const { shop, lastCharge } = await subscribe(await createPlan(), { card });
  const { id } = await refund(await lastCharge(), 500);
  expect(await paidBy(shop)).toBe(1400);
  expect((await market.owner.get('/admin/revenue')).refunds).toBe(0);
  await market.sandbox.post(`/refunds/${id}/settle`, { outcome: 'failed' });
  expect(await paidBy(shop)).toBe(1900);
});

test('a chargeback is deducted until it is won, and the marketplace is told once', async () => {
  const { shop, dispute } = await subscribe(await createPlan());
  const { id } = await dispute();
  expect(await paidBy(shop)).toBe(0);
  expect(await shop.get('/insights')).toMatchObject({ total: { chargebacks: 0, disputes: 0 } });
  await market.sandbox.post(`/disputes/${id}/close`, { outcome: 'won' });
  expect(await paidBy(shop)).toBe(1900);
  expect(await subjectsTo(market.owner)).toEqual([`${shop.record.name} disputed a plan payment`]);
});

test('reconciliation repairs everything whose webhook was lost', async () => {
  const plan = await createPlan();
  const [renewed, refunded, disputed] = [
    await subscribe(plan),
    await subscribe(plan),
    await subscribe(plan),
  ];
  await market.sandbox.faults({ webhooks: 'drop' });
  const started = await subscribe(plan);
  await renewed.renew();
  await refund(await refunded.lastCharge(), 900);
  await disputed.dispute();

  expect(await market.reconcile()).toMatchObject({ differences: [] });
  const paid = [];
  for (const { shop } of [started, renewed, refunded, disputed]) paid.push(await paidBy(shop));
  expect(paid).toEqual([1900, 3800, 1000, 0]);
});

test('a refunded period earns no credit, so the plan cannot change until it renews', async () => {
  const { shop, renew, lastCharge } = await subscribe(await createPlan());
  const choice = { planId: (await createPlan({ price: 900 })).id };
  await refund(await lastCharge(), 1900);

  const refused = await shop.send('POST', '/plan/change', choice);
  expect(refused.body.detail).toContain('refunded or disputed');
  await renew();
  expect((await shop.post('/plan/change', choice)).subscription.plan.id).toBe(choice.planId);
});

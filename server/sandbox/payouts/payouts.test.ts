import { expect, it } from '@jest/globals';
import { DAY, realTime } from '../clock';
import { control, delivered, deliveredTypes, useSandbox, visit } from '../testing/harness';
import { buy, checkout, holdings, line, once, seller, VISA } from '../testing/scenes';

const harness = useSandbox();
const payOut = async (account: string) =>
  (await control(harness, 'POST', `/accounts/${account}/payout`)).body;

it('pays out pending funds too, and they do not arrive a second time', async () => {
  const on = await seller(harness);
  await buy(harness, on, 3000);
  await buy(harness, on, 2000, {}, { card: '4000000000000077' });
  await delivered(harness);

  expect(await payOut(on.stripeAccount)).toMatchObject({ amount: 5000, status: 'paid' });
  const events = await delivered(harness);
  expect(events.map(({ type, destination }) => `${destination} ${type}`).sort()).toEqual([
    'connect payout.created',
    'connect payout.paid',
  ]);

  const empty = { available: [{ amount: 0 }], pending: [{ amount: 0 }] };
  expect(await harness.stripe.v1.balance.retrieve({}, on)).toMatchObject(empty);
  await control(harness, 'PUT', '/clock', { now: realTime() + 3 * DAY });
  expect(await harness.stripe.v1.balance.retrieve({}, on)).toMatchObject(empty);
  const { data } = await harness.stripe.v1.balanceTransactions.list(
    { expand: ['data.source'] },
    on,
  );
  expect(data.reduce((sum, { net }) => sum + net, 0)).toBe(0);
});

it('makes no payout from a balance that is empty or below zero', async () => {
  const on = await seller(harness);
  expect(await payOut(on.stripeAccount)).toEqual({ id: null });
  const session = await checkout(harness, on, 3000);
  await visit(session.url, VISA);
  await payOut(on.stripeAccount);
  await control(harness, 'POST', `/checkout-sessions/${session.id}/dispute`);
  expect(await payOut(on.stripeAccount)).toEqual({ id: null });
  expect(await harness.stripe.v1.balance.retrieve({}, on)).toMatchObject({
    available: [{ amount: -3000 }],
  });
});

it.each(['huf', 'twd'])('pays out whole %s only, and keeps the rest', async (currency) => {
  const on = await seller(harness);
  await buy(harness, on, 0, { line_items: [line(123_456, { currency })] });
  expect(await payOut(on.stripeAccount)).toMatchObject({ amount: 123_400, currency });
  expect(await payOut(on.stripeAccount)).toEqual({ id: null });
  expect(await holdings(harness, on)).toBe(56);
});

it('returns the money of a failed payout, once', async () => {
  const { payouts } = harness.stripe.v1;
  const on = await seller(harness);
  await buy(harness, on, 3000);
  const id = String((await payOut(on.stripeAccount)).id);
  await delivered(harness);

  await control(harness, 'POST', `/payouts/${id}/fail`);
  expect((await control(harness, 'POST', `/payouts/${id}/fail`)).status).toBe(400);
  expect(await deliveredTypes(harness)).toEqual(['payout.failed']);
  expect(await payouts.retrieve(id, {}, on)).toMatchObject({
    status: 'failed',
    failure_code: 'account_closed',
  });
  expect((await payouts.list({ created: { gte: 0 } }, on)).data).toMatchObject([{ id }]);
  expect(await holdings(harness, on)).toBe(3000);
});

it('runs automatic payouts by each account’s schedule and minimum balance', async () => {
  const [daily, manual] = [await seller(harness), await seller(harness)];
  const change = (payouts, on) =>
    harness.stripe.v1.balanceSettings.update({ payments: { payouts } }, once(on));
  await change({ schedule: { interval: 'manual' } }, manual);
  await change({ minimum_balance_by_currency: { usd: 1000 } }, {});
  for (const on of [daily, manual, {}]) await buy(harness, on, 5000);

  await control(harness, 'POST', '/payouts/run');
  const left = await Promise.all([daily, manual, {}].map((on) => holdings(harness, on)));
  expect(left).toEqual([0, 5000, 1000]);
});

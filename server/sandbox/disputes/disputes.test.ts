import { describe, expect, it } from '@jest/globals';
import { control, delivered, deliveredTypes, useSandbox } from '../testing/harness';
import { buy, checkout, FULL_ACCOUNT, holdings, once, seller, subscribe } from '../testing/scenes';

const harness = useSandbox();
const post = (path: string, body?: object) => control(harness, 'POST', path, body);
const dispute = async (session: string, body?: object) =>
  String((await post(`/checkout-sessions/${session}/dispute`, body)).body.id);

describe('a chargeback', () => {
  it('takes the amount from the seller and the fee from the platform; winning returns the amount', async () => {
    const { disputes, refunds } = harness.stripe.v1;
    const on = await seller(harness);
    const { id: charge, session } = await buy(harness, on, 10_000);
    await delivered(harness);

    const id = await dispute(session, { amount: 3000 });
    expect(await deliveredTypes(harness)).toEqual([
      'charge.dispute.created',
      'charge.dispute.funds_withdrawn',
    ]);
    expect([await holdings(harness, on), await holdings(harness, {})]).toEqual([7000, -1820]);
    await expect(refunds.create({ charge }, once(on))).rejects.toMatchObject({
      code: 'charge_disputed',
    });
    expect((await post(`/checkout-sessions/${session}/dispute`)).status).toBe(400);

    await post(`/disputes/${id}/close`, { outcome: 'won' });
    expect((await post(`/disputes/${id}/close`, { outcome: 'won' })).status).toBe(400);
    expect(await deliveredTypes(harness)).toEqual([
      'charge.dispute.closed',
      'charge.dispute.funds_reinstated',
    ]);
    expect(await disputes.retrieve(id, { expand: ['charge'] }, on)).toMatchObject({
      status: 'won',
      charge: { disputed: true },
      balance_transactions: [
        { amount: -3000, fee: 0 },
        { amount: 3000, fee: 0 },
      ],
    });
    expect([await holdings(harness, on), await holdings(harness, {})]).toEqual([10_000, -1820]);
    expect((await refunds.create({ charge }, once(on))).amount).toBe(10_000);
  });

  it.each(['the platform', 'a seller who pays Stripe'])(
    'on %s carries its fee, and can be conceded',
    async (who) => {
      const { disputes, refunds } = harness.stripe.v1;
      const on = who === 'the platform' ? {} : await seller(harness, FULL_ACCOUNT);
      const { id: charge, session } = await buy(harness, on, 10_000);
      await refunds.create({ charge, amount: 4000 }, once(on));

      expect(await disputes.close(await dispute(session), {}, on)).toMatchObject({
        status: 'lost',
        balance_transactions: [{ amount: -6000, fee: 1500 }],
      });
      expect(await holdings(harness, on)).toBe(-1820);
      await expect(refunds.create({ charge }, once(on))).rejects.toMatchObject({
        code: 'charge_disputed',
      });
    },
  );

  it("is about a subscription's latest paid charge, and needs one", async () => {
    const on = await seller(harness);
    const { id, subscription } = await subscribe(harness, on);
    await post(`/subscriptions/${subscription.id}/renew`);
    await post(`/subscriptions/${subscription.id}/renew`, { outcome: 'failed' });
    await dispute(id);
    const { data } = await harness.stripe.v1.charges.list({}, on);
    expect(data.map(({ disputed }) => disputed)).toEqual([false, true, false]);
    expect(
      (await post(`/checkout-sessions/${(await checkout(harness, on, 500)).id}/dispute`)).status,
    ).toBe(400);
  });
});

it('moves no money for an inquiry, until it is escalated', async () => {
  const on = await seller(harness);
  const [closed, escalated] = [
    await dispute((await buy(harness, on, 1000)).session, { inquiry: true }),
    await dispute((await buy(harness, on, 2000)).session, { inquiry: true }),
  ];
  expect((await post(`/disputes/${closed}/close`, { outcome: 'won' })).body).toMatchObject({
    status: 'warning_closed',
    balance_transactions: [],
  });
  expect(await holdings(harness, on)).toBe(3000);
  expect((await post(`/disputes/${escalated}/escalate`)).body.status).toBe('needs_response');
  expect((await post(`/disputes/${escalated}/escalate`)).status).toBe(400);
  expect(await holdings(harness, on)).toBe(1000);
});

it.each([
  ['4000000000000259', 'needs_response', 'fraudulent'],
  ['4000000000002685', 'needs_response', 'product_not_received'],
  ['4000000000001976', 'warning_needs_response', 'fraudulent'],
])('disputes a payment by %s at once', async (card, status, reason) => {
  const { id: charge } = await buy(harness, {}, 1000, {}, { card });
  expect((await harness.stripe.v1.disputes.list({ charge })).data).toMatchObject([
    { status, reason },
  ]);
});

it('warns of fraud, which is actionable until the charge is refunded', async () => {
  const { radar, refunds } = harness.stripe.v1;
  const { id: charge, session } = await buy(harness, {}, 1000, {}, { card: '4000000000005423' });
  expect(await deliveredTypes(harness)).toContain('radar.early_fraud_warning.created');
  expect((await post(`/checkout-sessions/${session}/fraud-warning`)).status).toBe(400);
  const { data } = await radar.earlyFraudWarnings.list({ charge });
  expect(data).toMatchObject([{ actionable: true }]);
  await refunds.create({ charge }, once());
  expect((await radar.earlyFraudWarnings.retrieve(data[0]?.id ?? '')).actionable).toBe(false);
});

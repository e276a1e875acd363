import { describe, expect, it } from '@jest/globals';
import { control, delivered, deliveredTypes, useSandbox } from '../testing/harness';
import { BANK_DEBIT, buy, holdings, once, seller } from '../testing/scenes';

const harness = useSandbox();
const WITH_FEE = { payment_intent_data: { application_fee_amount: 1000 } };
const settle = (id: string, outcome: string) =>
  control(harness, 'POST', `/refunds/${id}/settle`, { outcome });

describe('a refund', () => {
  it('comes from the seller alone, and stops at what is left', async () => {
    const { refunds, charges } = harness.stripe.v1;
    const on = await seller(harness);
    const { id: charge, payment_intent } = await buy(harness, on, 10_000, WITH_FEE);
    await delivered(harness);

    const first = await refunds.create(
      { charge, amount: 4000, reason: 'duplicate', metadata: { row: '1' } },
      once(on),
    );
    expect(first).toMatchObject({
      status: 'succeeded',
      reason: 'duplicate',
      metadata: { row: '1' },
    });
    expect(await deliveredTypes(harness)).toEqual(['charge.refunded', 'refund.created']);
    expect(await harness.stripe.v1.balance.retrieve({}, on)).toMatchObject({
      available: [{ amount: 0 }],
      pending: [{ amount: 5000 }],
    });

    await expect(refunds.create({ charge, amount: 6001 }, once(on))).rejects.toMatchObject({
      param: 'amount',
    });
    await expect(refunds.create({ charge }, once())).rejects.toMatchObject({
      code: 'resource_missing',
    });
    await refunds.create({ payment_intent: String(payment_intent) }, once(on));
    await expect(refunds.create({ charge }, once(on))).rejects.toMatchObject({
      code: 'charge_already_refunded',
    });

    expect((await refunds.list({ charge }, on)).data).toMatchObject([
      { amount: 6000 },
      { id: first.id },
    ]);
    const listed = await charges.list(
      { created: { gte: first.created - 60 }, expand: ['data.balance_transaction'] },
      on,
    );
    expect(listed.data).toMatchObject([
      { refunded: true, amount_refunded: 10_000, balance_transaction: { net: 9000 } },
    ]);
    expect([await holdings(harness, on), await holdings(harness, {})]).toEqual([5000, 1000 - 320]);
  });

  async function refundAfterPayout() {
    const on = await seller(harness);
    const { id: charge } = await buy(harness, on, 3000);
    await control(harness, 'POST', `/accounts/${on.stripeAccount}/payout`);
    const { id } = await harness.stripe.v1.refunds.create({ charge }, once(on));
    return { on, read: () => harness.stripe.v1.refunds.retrieve(id, {}, on) };
  }

  it('waits until the balance covers it, pending funds included', async () => {
    const { on, read } = await refundAfterPayout();
    await buy(harness, on, 2999);
    expect(await read()).toMatchObject({
      status: 'pending',
      pending_reason: 'insufficient_funds',
      balance_transaction: null,
    });
    await delivered(harness);
    await control(harness, 'POST', `/accounts/${on.stripeAccount}/top-up`, { amount: 1 });
    expect([(await read()).status, await holdings(harness, on)]).toEqual(['succeeded', 0]);
    expect(await deliveredTypes(harness)).toEqual(['refund.updated']);
  });

  it('fails after waiting for 45 days', async () => {
    const { on, read } = await refundAfterPayout();
    const { created } = await read();
    await control(harness, 'PUT', '/clock', { now: created + 45 * 86_400 - 1 });
    expect((await read()).status).toBe('pending');
    await control(harness, 'PUT', '/clock', { now: created + 45 * 86_400 });
    expect(await read()).toMatchObject({ status: 'failed', failure_reason: 'insufficient_funds' });
    expect(await holdings(harness, on)).toBe(0);
  });

  it.each([
    ['4000000000007726', 'pending'],
    ['4000000000005126', 'succeeded'],
  ])('to %s is %s, and gives the money back when it fails', async (card, status) => {
    const { refunds } = harness.stripe.v1;
    const on = await seller(harness);
    const { id: charge } = await buy(harness, on, 5000, {}, { card });
    const { id, ...refund } = await refunds.create({ charge }, once(on));
    expect([refund.status, await holdings(harness, on)]).toEqual([status, 0]);
    await delivered(harness);

    await settle(id, 'failed');
    expect(await deliveredTypes(harness)).toEqual(['refund.failed', 'refund.updated']);
    expect(
      await refunds.retrieve(id, { expand: ['failure_balance_transaction.source'] }, on),
    ).toMatchObject({
      status: 'failed',
      failure_reason: 'expired_or_canceled_card',
      failure_balance_transaction: { amount: 5000, source: { id } },
    });
    expect((await settle(id, 'failed')).status).toBe(400);
    expect(await holdings(harness, on)).toBe(5000);

    const again = await refunds.create({ charge }, once(on));
    expect((await settle(again.id, 'succeeded')).body).toMatchObject({
      status: 'succeeded',
      amount: 5000,
    });
    expect(await holdings(harness, on)).toBe(0);
  });

  it('needs a charge that has succeeded', async () => {
    const { id: charge } = await buy(harness, {}, 5000, {}, BANK_DEBIT);
    await expect(harness.stripe.v1.refunds.create({ charge }, once())).rejects.toMatchObject({
      param: 'charge',
    });
  });
});

it('returns an application fee to the seller, in parts', async () => {
  const { applicationFees } = harness.stripe.v1;
  const on = await seller(harness);
  const charge = await buy(harness, on, 10_000, WITH_FEE);
  const fee = String(charge.application_fee);

  await applicationFees.createRefund(fee, { amount: 400, metadata: { row: '1' } }, once());
  await expect(applicationFees.createRefund(fee, { amount: 601 }, once())).rejects.toMatchObject({
    param: 'amount',
  });
  await expect(applicationFees.createRefund(fee, {}, once(on))).rejects.toMatchObject({
    statusCode: 404,
  });
  expect((await applicationFees.listRefunds(fee)).data).toMatchObject([
    { amount: 400, metadata: { row: '1' } },
  ]);
  expect((await applicationFees.list({ charge: charge.id })).data).toMatchObject([
    { amount_refunded: 400, refunded: false },
  ]);
  expect([await holdings(harness, on), await holdings(harness, {})]).toEqual([9400, 600 - 320]);
});

it("reverses a transfer up to its remainder and the seller's balance", async () => {
  const { transfers, refunds } = harness.stripe.v1;
  const on = await seller(harness);
  const source = await buy(harness, {}, 10_000);
  const { id } = await transfers.create(
    { amount: 9000, currency: 'usd', destination: on.stripeAccount, source_transaction: source.id },
    once(),
  );

  const reversal = await transfers.createReversal(
    id,
    { amount: 2000, metadata: { row: '1' } },
    once(),
  );
  expect([await holdings(harness, on), await holdings(harness, {})]).toEqual([7000, 3000 - 320]);
  expect((await refunds.list({}, on)).data).toMatchObject([
    { amount: 2000, source_transfer_reversal: reversal.id },
  ]);
  await expect(transfers.createReversal(id, { amount: 7001 }, once())).rejects.toMatchObject({
    param: 'amount',
  });

  await control(harness, 'POST', `/accounts/${on.stripeAccount}/payout`);
  await expect(transfers.createReversal(id, { amount: 1 }, once())).rejects.toMatchObject({
    code: 'balance_insufficient',
  });
  expect((await transfers.listReversals(id)).data).toMatchObject([{ metadata: { row: '1' } }]);
  expect(await transfers.retrieve(id)).toMatchObject({ amount_reversed: 2000, reversed: false });
});

import { describe, expect, it } from '@jest/globals';
import type Stripe from 'stripe';
import { control, delivered, useSandbox } from '../testing/harness';
import {
  BANK_DEBIT,
  buy,
  EXPRESS_ACCOUNT,
  FULL_ACCOUNT,
  holdings,
  line,
  seller,
} from '../testing/scenes';

const harness = useSandbox();
const withFee = { payment_intent_data: { application_fee_amount: 1000 } };

describe("Stripe's fee", () => {
  it('is billed to the platform by itself where the platform collects fees', async () => {
    const { balanceTransactions, applicationFees } = harness.stripe.v1;
    const on = await seller(harness);
    const charge = await buy(harness, on, 10_000, withFee);

    expect(charge.balance_transaction).toMatchObject({
      net: 9000,
      fee_details: [{ type: 'application_fee', amount: 1000 }],
    });
    expect([await holdings(harness, on), await holdings(harness, {})]).toEqual([9000, 680]);
    const billedSince = async (gte: number) =>
      (await balanceTransactions.list({ type: 'stripe_fee', created: { gte } })).data;
    expect(await billedSince(charge.created)).toMatchObject([{ amount: -320, net: -320 }]);
    expect(await billedSince(charge.created + 60)).toEqual([]);

    const fee = { amount: 1000, account: on.stripeAccount, charge: charge.id };
    expect(await applicationFees.retrieve(String(charge.application_fee))).toMatchObject(fee);
    expect((await applicationFees.list()).data).toMatchObject([fee]);
  });

  it("comes off the seller's payment where Stripe collects fees", async () => {
    const on = await seller(harness, FULL_ACCOUNT);
    expect((await buy(harness, on, 10_000, withFee)).balance_transaction).toMatchObject({
      fee: 1320,
      fee_details: [
        { type: 'stripe_fee', amount: 320 },
        { type: 'application_fee', amount: 1000 },
      ],
    });
    expect([await holdings(harness, on), await holdings(harness, {})]).toEqual([8680, 1000]);
  });

  it.each([
    [500, 45],
    [499, 44],
  ])("on the platform's own charge of %i rounds half up to %i", async (amount, fee) => {
    expect((await buy(harness, {}, amount)).balance_transaction).toMatchObject({
      fee,
      net: amount - fee,
    });
  });
});

it('keeps a balance for each currency, pending for two days', async () => {
  const { created } = await buy(harness, {}, 1000);
  await buy(harness, {}, 0, { line_items: [line(2000, { currency: 'jpy' })] });
  const amounts = [
    { currency: 'usd', amount: 941 },
    { currency: 'jpy', amount: 1912 },
  ];

  expect((await harness.stripe.v1.balance.retrieve()).pending).toEqual(amounts);
  await control(harness, 'PUT', '/clock', { now: created + 3 * 86_400 });
  expect((await harness.stripe.v1.balance.retrieve()).available).toEqual(amounts);
});

describe('transfers', () => {
  const transfer = (
    destination: string,
    amount: number,
    params: Partial<Stripe.TransferCreateParams> = {},
    options = {},
  ) =>
    harness.stripe.v1.transfers.create(
      { destination, amount, currency: 'usd', ...params },
      { idempotencyKey: crypto.randomUUID(), ...options },
    );

  it('split a charge between sellers, and never total more than it', async () => {
    const { transfers, charges } = harness.stripe.v1;
    const [a, b] = [await seller(harness), await seller(harness)];
    const charge = await buy(harness, {}, 7000, {
      payment_intent_data: { transfer_group: 'order-1' },
    });
    const source = { source_transaction: charge.id };
    await delivered(harness);

    const first = await transfer(a.stripeAccount, 3600, source);
    await expect(transfer(b.stripeAccount, 3401, source)).rejects.toThrow('$34.00 is left');
    await expect(
      transfer(b.stripeAccount, 100, { ...source, currency: 'eur' }),
    ).rejects.toMatchObject({ param: 'currency' });
    await transfer(b.stripeAccount, 2700, source);

    expect(await Promise.all([a, b, {}].map((on) => holdings(harness, on)))).toEqual([
      3600, 2700, 467,
    ]);
    expect((await transfers.list({ transfer_group: 'order-1' })).data).toMatchObject([
      { amount: 2700 },
      { amount: 3600 },
    ]);
    expect((await transfers.list({ destination: a.stripeAccount })).data).toEqual([
      await transfers.retrieve(first.id),
    ]);
    expect(await charges.retrieve(String(first.destination_payment), {}, a)).toMatchObject({
      source_transfer: first.id,
    });
    expect(await delivered(harness)).toMatchObject(
      Array(2).fill({ type: 'transfer.created', destination: 'platform' }),
    );
  });

  it('need available funds when they have no source', async () => {
    const { stripeAccount } = await seller(harness);
    await buy(harness, {}, 1000);
    await expect(transfer(stripeAccount, 100)).rejects.toMatchObject({
      code: 'balance_insufficient',
    });

    await buy(harness, {}, 1000, {}, { card: '4000000000000077' });
    await transfer(stripeAccount, 941);
    await expect(transfer(stripeAccount, 1)).rejects.toMatchObject({
      code: 'balance_insufficient',
    });
  });

  it('go only from the platform, from its own settled charge, to a verified recipient', async () => {
    const on = await seller(harness);
    const from = (charge: Stripe.Charge) => ({ source_transaction: charge.id });
    const source = from(await buy(harness, {}, 1000));
    const unverified = await harness.stripe.v2.core.accounts.create(EXPRESS_ACCOUNT);

    for (const destination of [
      unverified.id,
      (await seller(harness, FULL_ACCOUNT)).stripeAccount,
    ]) {
      await expect(transfer(destination, 100, source)).rejects.toMatchObject({
        code: 'insufficient_capabilities_for_transfer',
      });
    }
    await expect(transfer(on.stripeAccount, 100, source, on)).rejects.toThrow('Only the platform');
    await expect(
      transfer(on.stripeAccount, 100, from(await buy(harness, on, 1000))),
    ).rejects.toThrow('No such charge');
    await expect(
      transfer(on.stripeAccount, 100, from(await buy(harness, {}, 1000, {}, BANK_DEBIT))),
    ).rejects.toThrow('has not succeeded');
  });
});

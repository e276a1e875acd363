import { expect, it } from '@jest/globals';
import type Stripe from 'stripe';
import { control, useSandbox } from '../testing/harness';
import { checkout, line, seller } from '../testing/scenes';

const harness = useSandbox();
const monthly = line(1000, { recurring: { interval: 'month' } });
const inCurrency = (amount: number, currency: string) => ({
  line_items: [line(amount, { currency })],
});

it.each<[string, Partial<Stripe.Checkout.SessionCreateParams>, string]>([
  ['under the minimum', inCurrency(49, 'usd'), 'at least $0.50'],
  ["under another currency's minimum", inCurrency(299, 'sek'), 'at least'],
  ['above the maximum', { line_items: [{ ...line(50_000_000), quantity: 2 }] }, 'no more than'],
  ['with a third decimal', inCurrency(1005, 'kwd'), 'multiple of 10'],
  ['with a part of a króna', inCurrency(10_050, 'isk'), 'multiple of 100'],
  ['in an unknown currency', inCurrency(1000, 'abc'), 'currency code'],
  [
    'in two currencies',
    { line_items: [line(1000), line(1000, { currency: 'eur' })] },
    'one currency',
  ],
  ['with a fraction of a cent', inCurrency(1000.5, 'usd'), 'whole number'],
  ['without lines', { line_items: [] }, 'Missing required param: line_items'],
  ['with 101 lines', { line_items: Array(101).fill(line(100)) }, 'line_items'],
  [
    'with 21 recurring lines',
    { mode: 'subscription', line_items: Array(21).fill(monthly) },
    'at most 20',
  ],
  ['for one payment of a recurring price', { line_items: [monthly] }, 'subscription mode'],
  ['for a subscription to nothing recurring', { mode: 'subscription' }, 'needs a recurring price'],
  ["with the other mode's data", { subscription_data: { trial_period_days: 7 } }, 'payment mode'],
  [
    'with a fee on the platform',
    { payment_intent_data: { application_fee_amount: 100 } },
    'connected account',
  ],
  [
    'with a fee of three decimals',
    { subscription_data: { application_fee_percent: 10.125 } },
    'two decimals',
  ],
  ['with both kinds of buyer', { customer: 'cus_1', customer_email: 'a@example.com' }, 'not both'],
  ['that returns to a script', { cancel_url: 'javascript:alert(1)' }, 'http or https'],
])('refuses a session %s', async (_name, params, message) => {
  await expect(checkout(harness, {}, 1000, params)).rejects.toMatchObject({
    statusCode: 400,
    message: expect.stringContaining(message),
  });
});

it('accepts what is just within the limits', async () => {
  for (const [amount, currency] of [
    [50, 'usd'],
    [30, 'gbp'],
    [99_999_999, 'usd'],
    [1010, 'kwd'],
    [10_000, 'ugx'],
  ] as const) {
    expect((await checkout(harness, {}, 0, inCurrency(amount, currency))).amount_total).toBe(
      amount,
    );
  }
});

it('wants expires_at between 30 minutes and 24 hours away', async () => {
  const now = 1_700_000_000;
  await control(harness, 'PUT', '/clock', { now });
  const expiringIn = (seconds: number) =>
    checkout(harness, {}, 1000, { expires_at: now + seconds });
  await expect(expiringIn(1799)).rejects.toMatchObject({ param: 'expires_at' });
  await expect(expiringIn(86_401)).rejects.toMatchObject({ param: 'expires_at' });
  expect(await expiringIn(1800)).toMatchObject({ created: now, expires_at: now + 1800 });
});

it('sells a stored price only on its own account, and only while it and its product are active', async () => {
  const { products, prices } = harness.stripe.v1;
  const on = await seller(harness);
  const { id: product } = await products.create({ name: 'Mug' }, on);
  const { id: price } = await prices.create({ product, currency: 'usd', unit_amount: 1250 }, on);
  const params = { line_items: [{ price, quantity: 3 }], expand: ['line_items'] };

  expect(await checkout(harness, on, 0, params)).toMatchObject({
    amount_total: 3750,
    line_items: { data: [{ description: 'Mug', quantity: 3 }] },
  });
  await expect(checkout(harness, {}, 0, params)).rejects.toMatchObject({
    code: 'resource_missing',
    param: 'line_items[0][price]',
  });
  await products.update(product, { active: false }, on);
  await expect(checkout(harness, on, 0, params)).rejects.toThrow(/product .* is not active/);
  await prices.update(price, { active: false }, on);
  await expect(checkout(harness, on, 0, params)).rejects.toThrow(/price .* is not active/);
});

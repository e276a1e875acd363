import { beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { ADDRESS } from '../../../../test/purchase';
import { submit, VISA } from '../../../../test/stripe-side';
import { MINUTE } from '../../../infra/time';
import { getPayment, listPayments } from '../../money/payments/queries';
import { syncPayment } from './sync-payment';

const market = useMarket();
const DEBIT = { method: 'bank_debit' };
let shop;
let line;
let purchase;

beforeEach(async () => {
  shop = await market.shop();
  line = await shop.list(5000, { stock: 2 });
  purchase = await market.checkout([line]);
});

/** The order's status, the stock left, the seller's orders and the seller's earnings. */
async function outcome() {
  const status = await purchase.status();
  return [
    status,
    await shop.stockOf(line),
    (await shop.all('/orders')).length,
    (await shop.get('/earnings')).net,
  ];
}
const SOLD = ['paid', 1, 1, 4500];

describe('the Checkout Session', () => {
  test('opens on an account that has Managed Payments on by default', async () => {
    const other = await (await market.shop()).list(1000);
    const plan = await shop.list(1000, { kind: 'service', interval: 'month' });
    await market.sandbox.post('/platform', { managedPayments: true });
    const statuses = [];
    for (const lines of [[other], [line, other], [plan]])
      statuses.push((await market.tryCheckout(lines, { buyer: await market.person() })).status);
    await market.sandbox.post('/platform', {});
    expect(statuses).toEqual([201, 201, 201]);
  });

  test('has the language of the site, the shipping address and only refundable methods', async () => {
    const spanish = await market.buy([line], { headers: { 'accept-language': 'es-MX' } });
    const session = await market.stripe.v1.checkout.sessions.retrieve(
      spanish.url.split('/').at(-1),
      { expand: ['payment_intent'] },
      { stripeAccount: shop.record.stripeAccountId },
    );
    const { name, line1, city, postalCode, country } = ADDRESS;
    expect(session).toMatchObject({
      locale: 'es',
      excluded_payment_method_types: ['boleto', 'oxxo'],
      payment_intent: {
        shipping: { name, address: { line1, city, postal_code: postalCode, country } },
      },
    });
  });
});

describe('at the payment page', () => {
  test('a declined card changes nothing, and another then pays', async () => {
    expect((await submit(purchase.url, { card: '4000000000009995' })).status).toBe(402);
    expect(await outcome()).toEqual(['awaiting_payment', 1, 0, 0]);
    expect((await purchase.refresh()).paymentUrl).toBe(purchase.url);

    const { headers } = await purchase.pay();
    const { orderId, orderToken } = purchase;
    expect(headers.get('location')).toBe(
      `${market.settings.publicUrl}/orders/${orderId}?token=${orderToken}&returned=paid`,
    );
    expect(await outcome()).toEqual(SOLD);
  });

  test('a card that asks for 3-D Secure pays nothing until that is done', async () => {
    await submit(purchase.url, { card: '4000002760003184' });
    await purchase.refresh();
    expect(await outcome()).toEqual(['awaiting_payment', 1, 0, 0]);
  });

  test.each([
    ['paid', SOLD],
    ['failed', ['failed', 2, 0, 0]],
  ])('a bank debit keeps its stock until it has %s', async (ending, expected) => {
    await purchase.pay(DEBIT);
    expect(await outcome()).toEqual(['processing', 1, 0, 0]);
    await purchase.control('settle', { outcome: ending });
    expect(await outcome()).toEqual(expected);
  });

  test('a page that expires gives its stock back', async () => {
    await purchase.control('expire');
    expect(await outcome()).toEqual(['expired', 2, 0, 0]);
    expect((await purchase.order()).paymentUrl).toBeNull();
  });

  test('a cancelled order can no longer be paid, and gives its stock back once', async () => {
    await Promise.all([purchase.cancel(), purchase.cancel()]);
    expect(await outcome()).toEqual(['cancelled', 2, 0, 0]);
    expect((await submit(purchase.url, VISA)).status).toBe(410);
  });

  test('an order that was paid a moment ago cannot be cancelled', async () => {
    await market.sandbox.faults({ webhooks: 'hold' });
    await purchase.pay();
    expect((await purchase.cancel()).body.code).toBe('order_not_open');
    expect(await outcome()).toEqual(SOLD);
  });
});

describe('webhooks', () => {
  test('that are late: the return page asks Stripe itself', async () => {
    await market.sandbox.faults({ webhooks: 'hold' });
    await purchase.pay();
    expect(await purchase.status()).toBe('awaiting_payment');
    const answers = await Promise.all(Array.from({ length: 5 }, purchase.refresh));
    expect(answers.map(({ status }) => status)).toEqual(Array(5).fill('paid'));
    await market.sandbox.release({ copies: 2 });
    expect(await outcome()).toEqual(SOLD);
  });

  test.each([
    ['paid', SOLD],
    ['failed', ['failed', 2, 0, 0]],
  ])(
    'that come backwards and three times: a debit that %s ends the same',
    async (ending, expected) => {
      await market.sandbox.faults({ webhooks: 'hold' });
      await purchase.pay(DEBIT);
      await purchase.control('settle', { outcome: ending });
      await market.sandbox.release({ reverse: true, copies: 3 });
      expect(await outcome()).toEqual(expected);
    },
  );

  test('that are lost: the sweeper follows a debit to its end', async () => {
    await market.sandbox.faults({ webhooks: 'drop' });
    await purchase.pay(DEBIT);
    await market.runLater('checkout.sweep', 2 * MINUTE);
    expect(await purchase.status()).toBe('processing');

    await purchase.control('settle', { outcome: 'paid' });
    await market.runLater('checkout.sweep', 2 * MINUTE);
    expect(await purchase.status()).toBe('processing');
    await market.runLater('checkout.sweep', 4 * MINUTE);
    expect(await outcome()).toEqual(SOLD);
  });

  test('that are lost: the sweeper frees the stock of an expired page', async () => {
    await market.sandbox.faults({ webhooks: 'drop' });
    await purchase.control('expire');
    await market.runLater('checkout.sweep', 2 * MINUTE);
    expect(await outcome()).toEqual(['expired', 2, 0, 0]);
  });
});

test('a payment whose page was never opened is given up', async () => {
  await market.sql(`update payments set stripe_session_id = null, url = null,
    created_at = now() - interval '4 minutes' where order_id = '${purchase.orderId}'`);
  await market.runLater('checkout.sweep', 2 * MINUTE);
  expect(await outcome()).toEqual(['expired', 2, 0, 0]);
});

test('a payment of another amount than ours is not counted', async () => {
  await market.sandbox.faults({ webhooks: 'drop' });
  await purchase.pay();
  const [payment] = await listPayments(market.deps.db, purchase.orderId);
  await expect(syncPayment(market.deps, { ...payment, amount: 5001 })).rejects.toThrow(
    'does not match payment',
  );
  expect((await getPayment(market.deps.db, payment.id)).status).toBe('awaiting_payment');
});

test('twenty buyers race for the last one, and one gets it', async () => {
  const answers = await Promise.all(Array.from({ length: 20 }, () => market.tryCheckout([line])));
  expect(answers.map(({ body }) => body.code ?? 'won').sort()).toEqual([
    ...Array(19).fill('out_of_stock'),
    'won',
  ]);
  expect(await shop.stockOf(line)).toBe(0);
});

import { describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../test/market';
import { after, HOUR } from '../../infra/time';
import { syncPayment } from '../checkout/sync-payment';
import { listPayments } from '../orders/find-payments';

// Of each 100.00 the sandbox takes 3.20, and the commission is 10.00.
describe.each([
  ['platform', { sellerFees: 0, platformFees: 960 }],
  ['seller', { sellerFees: 960, platformFees: 0 }],
])('in %s mode', (connectMode, { sellerFees, platformFees }) => {
  const market = useMarket({ connectMode });

  test("Stripe's fees are booked once, to whoever bears them, and the books match its balances", async () => {
    const [shop, buyer] = [await market.shop(), await market.person()];
    await market.buy([await shop.list(10_000)]);
    await market.buy([await shop.list(10_000, { interval: 'year' })], { buyer });
    const [{ stripeSubscriptionId }] = await buyer.all('/subscriptions');
    await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`);
    await market.settle();

    const sales = {
      volume: 30_000,
      commission: 3000,
      promotions: 0,
      refunds: 0,
      disputes: 0,
      sales: 3,
      currency: 'usd',
    };
    expect(await shop.get('/earnings')).toEqual({
      ...sales,
      net: 27_000,
      stripeFees: sellerFees,
      owed: 0,
      due: 0,
    });
    expect(await market.owner.get('/admin/revenue')).toEqual({
      ...sales,
      net: 3000 - platformFees,
      stripeFees: platformFees,
    });
    expect([await shop.balance(), await market.balance()]).toEqual([
      27_000 - sellerFees,
      3000 - platformFees,
    ]);
  });
});

describe('the very first sale', () => {
  const market = useMarket();

  test('has its fee booked, though it is heard of only after Stripe has billed that', async () => {
    const purchase = await market.checkout([await (await market.shop()).list(10_000)]);
    await purchase.pay({ method: 'bank_debit' });
    await market.settle();
    await market.sandbox.faults({ webhooks: 'drop' });
    await purchase.control('settle', { outcome: 'paid' });

    const [payment] = await listPayments(market.deps.db, purchase.orderId);
    await syncPayment({ ...market.deps, now: () => after(new Date(), HOUR) }, payment);
    await market.expectBooksToAgree();
    expect((await market.owner.get('/admin/revenue')).stripeFees).toBe(320);
  });
});

import { describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';

describe('in idr', () => {
  const market = useMarket({ currency: 'idr' });

  test('an amount above eight digits is charged, or refused with the limit that Stripe has', async () => {
    const shop = await market.shop();
    const line = await shop.list(500_000_000_000);
    await market.buy([line]);
    expect([await shop.balance(), (await shop.get('/earnings')).net]).toEqual([
      450_000_000_000, 450_000_000_000,
    ]);

    await market.sandbox.faults({ amountsHaveEightDigits: true });
    expect((await market.tryCheckout([line])).body).toMatchObject({
      code: 'stripe_refused',
      detail: expect.stringMatching(/no more than IDR\s999,999\.99/),
    });
  });
});

describe.each([
  // currency, price, the seller's share, and how many of Stripe's units make one of ours
  ['jpy', 1005, 904, 1],
  ['kwd', 10_050, 9040, 1],
  ['isk', 1005, 904, 100],
])('in %s', (currency, price, share, scale) => {
  const market = useMarket({ currency });

  test(`a sale of ${price} leaves the seller ${share}`, async () => {
    const shop = await market.shop();
    await market.buy([await shop.list(price)]);
    expect(await shop.get('/earnings')).toMatchObject({ currency, volume: price, net: share });
    expect(await shop.balance()).toBe(share * scale);
  });

  test('a subscription is booked as Stripe charged it', async () => {
    const [shop, buyer] = [await market.shop(), await market.person()];
    await market.buy([await shop.list(2000, { interval: 'month' })], { buyer });
    const [{ stripeSubscriptionId, amount }] = await buyer.all('/subscriptions');
    await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`);
    expect([amount, await shop.balance(), (await shop.get('/earnings')).net]).toEqual([
      2000,
      3600 * scale,
      3600,
    ]);
  });

  // In KWD, Stripe collects 10.005, which is not an amount that we can ask for.
  test.each([[[100_050]], [[50_000, 50_050]], [[100_040, 10]]])(
    'a subscription that is refunded as %j gives back all its commission',
    async (amounts) => {
      const [shop, buyer] = [await market.shop(), await market.person()];
      const purchase = await market.buy([await shop.list(100_050, { interval: 'month' })], {
        buyer,
      });
      for (const amount of amounts) {
        await shop.refund(purchase, { amount });
        await market.settle();
      }
      expect(await shop.balance()).toBe(0);
      expect(await shop.get('/earnings')).toMatchObject({ net: 0, owed: 0, due: 0 });
    },
  );

  if (currency === 'kwd') {
    test('a debt that Stripe cannot take whole does not stop the next sale', async () => {
      const [shop, buyer] = [await market.shop(), await market.person()];
      const purchase = await market.buy([await shop.list(100_050, { interval: 'month' })], {
        buyer,
      });
      await shop.refund(purchase, { amount: 100_050 });
      await market.settle();
      const [refund] = (await market.stripe.v1.refunds.list({}, shop.account)).data;
      await market.sandbox.post(`/refunds/${refund.id}/settle`, { outcome: 'failed' });
      expect(await shop.standing()).toMatchObject({ owed: 10_005 });
      await market.buy([await shop.list(20_000)]);
      expect(await shop.standing()).toEqual({ balance: 108_050, net: 108_045, owed: 5 });
    });

    test('a price that Stripe cannot take is refused with the reason', async () => {
      const { body } = await (
        await market.shop()
      ).send('POST', '/products', { title: 'Dates', variants: [{ price: 1005 }] });
      expect(body.detail).toMatch(/a multiple of KWD\s0\.010/);
    });
  }
});

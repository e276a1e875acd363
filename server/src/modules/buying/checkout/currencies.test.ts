import { describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';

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

  if (currency === 'kwd') {
    test('a price that Stripe cannot take is refused with the reason', async () => {
      const { body } = await (
        await market.shop()
      ).send('POST', '/products', { title: 'Dates', variants: [{ price: 1005 }] });
      expect(body.detail).toMatch(/a multiple of KWD\s0\.010/);
    });
  }
});

import { describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';

describe("the owner's total", () => {
  const market = useMarket({ withOutbox: true });
  const summary = () => market.owner.get('/admin/holds/summary');

  test('is compared with the Stripe balance, and a shortfall is emailed once a day', async () => {
    await market.owner.patch('/admin/settings', { holdsFunds: true });
    const shop = await market.shop();
    await market.buy([await shop.list(10000)]);
    await market.runLater('notifications.shortfall', 0);
    expect(await summary()).toMatchObject({ held: 9000, count: 1, due: 0, shortfall: 0 });

    // Without commission, Stripe's fees come out of the funds that are held.
    await market.owner.patch('/admin/settings', { commissionPercent: 0 });
    await market.buy([await shop.list(100000)]);
    const balance = await market.balance();
    expect(await summary()).toMatchObject({ held: 109000, shortfall: 109000 - balance });
    for (const run of [1, 2]) await market.runLater('notifications.shortfall', run);
    expect(await market.mailTo(market.owner.email)).toMatchObject([
      { subject: 'Your Stripe balance doesn’t cover sellers’ funds' },
    ]);
  });

  test('is still shown when Stripe is down', async () => {
    await market.sandbox.faults({ failRequests: { path: '/v1/balance', status: 503, count: 5 } });
    expect(await summary()).toMatchObject({ currency: 'usd', balance: null, shortfall: null });
  });
});

describe('in seller mode', () => {
  const market = useMarket({ connectMode: 'seller' });

  test('funds cannot be held', async () => {
    const { body } = await market.owner.send('PATCH', '/admin/settings', { holdsFunds: true });
    expect(body.errors).toMatchObject([{ path: 'holdsFunds' }]);
  });
});

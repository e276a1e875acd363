import { expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { openMarketplace } from './open-marketplace';

const market = useMarket({ currency: 'eur' });

test('the owner changes what anyone then reads', async () => {
  expect(await market.guest().get('/marketplace')).toMatchObject({
    currency: 'eur',
    commissionPercent: 10,
  });
  await market.owner.patch('/admin/settings', { name: 'Bazaar', commissionPercent: 7.25 });
  await market.owner.patch('/admin/settings', {});
  expect(await market.guest().get('/marketplace')).toMatchObject({
    name: 'Bazaar',
    commissionPercent: 7.25,
  });
});

test.each([-1, 100.01, 7.125, '10'])('a commission of %j is refused', async (commissionPercent) => {
  const { body } = await market.owner.send('PATCH', '/admin/settings', { commissionPercent });
  expect(body.errors[0].path).toBe('commissionPercent');
});

test.each([
  [{ currency: 'usd' }, 'set up with CURRENCY=eur, so CURRENCY=usd needs'],
  [{ connectMode: 'seller' }, 'set up with CONNECT_MODE=platform'],
  [
    { sandbox: null, stripe: { secretKey: 'sk_live_made_up' } },
    'the sandbox, so a live Stripe key needs',
  ],
])('a later start with %j is refused', async (change, reason) => {
  await expect(openMarketplace(market.deps.db, { ...market.settings, ...change })).rejects.toThrow(
    reason,
  );
});

test('a later start that names no currency keeps the first', async () => {
  const stored = await openMarketplace(market.deps.db, { ...market.settings, currency: undefined });
  expect(stored.currency).toBe('eur');
});

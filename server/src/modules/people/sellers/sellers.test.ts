import { describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { Shop } from '../../../../test/shop';
import { MINUTE } from '../../../infra/time';
import { ensureAccount } from './create-account';
import { getSeller } from './queries';

const SHOP = { name: 'Oak & Ash', country: 'US' };
const ACCOUNTS = '/v2/core/accounts';

describe.each([
  ['platform', 'express', 'application', ['merchant', 'recipient']],
  ['seller', 'full', 'stripe', ['merchant']],
])('in %s mode', (connectMode, dashboard, bearer, configurations) => {
  const market = useMarket({ connectMode });

  test(`a shop is a v2 Account with the ${dashboard} dashboard, and sells once verified`, async () => {
    const shop = await market.shop({ outcome: null, name: 'Oak & Ash' });
    const account = await market.stripe.v2.core.accounts.retrieve(shop.record.stripeAccountId, {
      include: ['defaults'],
    });
    expect(account).toMatchObject({
      display_name: 'Oak & Ash',
      contact_email: shop.seller.email,
      dashboard,
      applied_configurations: configurations,
      defaults: { responsibilities: { fees_collector: bearer, losses_collector: bearer } },
    });
    expect(shop.record).toMatchObject({
      slug: 'oak-ash',
      status: 'action_needed',
      chargesEnabled: false,
      detailsSubmitted: false,
    });

    await shop.onboard('verified');
    expect(await shop.get()).toMatchObject({
      status: 'active',
      chargesEnabled: true,
      payoutsEnabled: true,
      detailsSubmitted: true,
    });
  });
});

describe('onboarding', () => {
  const market = useMarket();

  test('says in plain words what Stripe needs', async () => {
    const { record } = await market.shop({ outcome: null });
    const texts = record.requirements.map(({ text }) => text);
    expect(texts).toContain('A bank account for your payouts');
    expect(texts.filter((text) => /[_.]/.test(text))).toEqual([]);
  });

  test.each([
    ['pending', 'in_review'],
    ['rejected', 'rejected'],
  ])('that ends %s leaves the shop %s', async (outcome, status) => {
    expect(await (await market.shop({ outcome })).get()).toMatchObject({
      status,
      chargesEnabled: false,
    });
  });

  test('comes back to the dashboard, and a used link leads to a new one', async () => {
    const shop = await market.shop({ outcome: null });
    const back = `${market.settings.publicUrl}/seller/stripe`;
    const { url } = await shop.post('/onboarding-link');
    const done = await fetch(url, {
      method: 'POST',
      body: new URLSearchParams({ outcome: 'pending' }),
      redirect: 'manual',
    });
    const again = await fetch(url, { redirect: 'manual' });
    expect(done.headers.get('location')).toBe(`${back}/return?shop=${shop.id}`);
    expect(again.headers.get('location')).toBe(`${back}/refresh?shop=${shop.id}&to=onboarding`);
  });

  test('is found out without webhooks, by the return or by the sweeper', async () => {
    await market.sandbox.faults({ webhooks: 'drop' });
    const [returned, vanished] = [await market.onboardShop(), await market.onboardShop()];
    expect((await returned.post('/refresh')).status).toBe('active');
    expect((await vanished.get()).status).toBe('action_needed');
    await market.runLater('sellers.sweep', 2 * MINUTE);
    expect((await vanished.get()).status).toBe('active');
  });

  test('ends the same when its events come backwards and twice', async () => {
    await market.sandbox.faults({ webhooks: 'hold' });
    const shop = await market.shop({ outcome: 'pending' });
    await shop.onboard('verified');
    await market.sandbox.release({ reverse: true, copies: 2 });
    await market.settle();
    expect((await shop.get()).status).toBe('active');
  });

  test("opens Stripe's dashboard only afterwards", async () => {
    const shop = await market.shop({ outcome: null });
    expect((await shop.send('POST', '/dashboard-link')).body.code).toBe('onboarding_unfinished');
    await shop.onboard('verified');
    expect((await fetch((await shop.post('/dashboard-link')).url)).status).toBe(200);
  });

  test('a shop opened while Stripe is down gets its account, and its products, later', async () => {
    const seller = await market.person();
    await market.sandbox.faults({ failRequests: { path: ACCOUNTS, status: 500, count: 1 } });
    const shop = new Shop(market, seller, await seller.post('/sellers', SHOP));
    expect(shop.record.stripeAccountId).toBeNull();
    await shop.list(1000, { title: 'Early bird' });

    await market.runLater('sellers.sweep', 2 * MINUTE);
    const { data } = await market.stripe.v1.products.list(
      {},
      { stripeAccount: (await shop.get()).stripeAccountId },
    );
    expect(data.map(({ name }) => name)).toEqual(['Early bird']);
  });

  test('a request that comes second to create the account goes on with the first one', async () => {
    const { record } = await market.shop({ outcome: null });
    const row = await getSeller(market.deps.db, record.id);
    const stale = { ...row, stripeAccountId: null, email: 'former@example.com' };

    expect((await ensureAccount(market.deps, stale)).stripeAccountId).toBe(record.stripeAccountId);
  });

  test('a shop that Stripe refuses is not kept', async () => {
    const seller = await market.person();
    await market.sandbox.faults({ failRequests: { path: ACCOUNTS, status: 400, count: 1 } });
    expect((await seller.send('POST', '/sellers', SHOP)).body.code).toBe('stripe_refused');
    expect((await seller.get('/me')).shops).toEqual([]);
  });

  test('shops of one name get their own addresses, which a new name leaves alone', async () => {
    const [first, second] = [
      await market.shop({ name: 'Twin', outcome: null }),
      await market.shop({ name: 'Twin', outcome: null }),
    ];
    expect(second.record.slug).toMatch(/^twin-\w+$/);
    expect(await first.patch('', { name: 'Single' })).toMatchObject({
      name: 'Single',
      slug: 'twin',
    });
  });
});

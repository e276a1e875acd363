import { afterEach, describe, expect, test } from '@jest/globals';
import { useMailServer } from '../../../../test/mail-server';
import { useMarket } from '../../../../test/market';
import { DESTINATION_EVENTS, DESTINATIONS } from '../../../infra/stripe/destinations';
import { endpointsOf, setUpEndpoint } from '../../../infra/stripe/endpoints';
import { DAY, HOUR } from '../../../infra/time';
import { checkAccountJob } from '../../people/sellers/sync-account';
import { checkDatabase } from './check-database';
import { checkMail } from './check-services';
import { checkWebhooks } from './check-webhooks';
import { runChecks } from './run-checks';

const market = useMarket({ withOutbox: true });
const mailServer = useMailServer();

const faultsIn = (findings) =>
  findings.filter(({ level }) => level === 'fault').map(({ text }) => text);
const findingsOf = async (id) =>
  (await market.owner.get('/admin/go-live')).sections.find((one) => one.id === id).findings;
const subjectsAbout = async ({ record }, { email }) =>
  (await market.mailTo(email))
    .map(({ subject }) => subject)
    .filter((one) => one.includes(record.name));

async function become(platform) {
  await market.sandbox.post('/platform', platform);
  await market.runLater('marketplace.note-platform', 0);
}
afterEach(() => become({}));

test('webhooks are found missing, set up, mended, and set up again without a double', async () => {
  const { stripe, settings } = market;
  const check = async (secrets = {}) =>
    faultsIn(
      await checkWebhooks(stripe, settings.publicUrl, {
        ...settings.stripe,
        webhookSecrets: { ...settings.stripe.webhookSecrets, ...secrets },
      }),
    );
  const setUp = (known) =>
    Promise.all(
      DESTINATIONS.map((name) =>
        setUpEndpoint(endpointsOf(stripe, settings.publicUrl, name), known),
      ),
    );
  expect(await check()).toEqual(Array(3).fill(expect.stringContaining('does not exist in Stripe')));

  await setUp();
  expect(await setUp()).toEqual(
    Array(3).fill({ isNew: true, secret: expect.stringMatching(/^whsec_/) }),
  );
  expect(await check()).toEqual([]);
  expect(await check({ thin: 'whsec_other' })).toEqual([
    expect.stringContaining('thin returned HTTP 400'),
  ]);

  const { data } = await stripe.v1.webhookEndpoints.list();
  const { id } = data.find(({ application }) => application);
  await stripe.v1.webhookEndpoints.update(id, {
    enabled_events: DESTINATION_EVENTS.connect.slice(0, -1),
  });
  expect(await check()).toEqual([
    'The connect destination is missing these events: payout.canceled.',
  ]);
  expect(await setUp('whsec_known')).toEqual(
    Array(3).fill({ isNew: false, secret: 'whsec_known' }),
  );
  expect(await check()).toEqual([]);

  await stripe.v1.webhookEndpoints.update(id, { enabled_events: ['payout.paid'] });
  expect(await check()).toEqual([expect.stringContaining('account.application.deauthorized')]);
  await market.runLater('go-live.add-missing-events', 0);
  expect(await check()).toEqual([]);
  expect(await market.sql('select from stripe_events')).toEqual([]);
});

test('jobs that no worker takes are a fault', async () => {
  const check = async () => faultsIn(await checkDatabase(market.deps.db.$client));
  expect(await check()).toEqual([]);
  await market.sql(
    `select graphile_worker.add_job('test.unheard-of', run_at => now() - interval '1 h')`,
  );
  const faults = await check();
  await market.sql('delete from graphile_worker._private_jobs');
  expect(faults).toEqual(['Some jobs have been waiting for more than five minutes.']);
});

test("the mail server's password is tried", async () => {
  const check = (smtpUrl) => checkMail({ mail: { smtpUrl } });
  const { smtpUrl } = mailServer.settings;
  expect(await check(smtpUrl)).toMatchObject([{ level: 'ok' }]);
  await expect(check(smtpUrl.replace('p%40ss', 'other'))).rejects.toThrow('Wrong password');
});

describe('the go-live checks', () => {
  const asDoctor = (change = {}) =>
    runChecks({ ...market.settings, ...change }, Promise.resolve(market.deps.db.$client));

  test("are the doctor's, in the owner's language", async () => {
    const { mode, sections } = await market.owner.get('/admin/go-live');
    expect([mode, sections]).toEqual(['sandbox', await asDoctor()]);
    const { body } = await market.owner.send('GET', '/admin/go-live', undefined, {
      'accept-language': 'es',
    });
    expect(body.sections[0].title).toBe('Configuración');
  });

  test('never show a secret', async () => {
    const sections = await asDoctor({
      needsWebhookSetUp: true,
      stripe: { ...market.settings.stripe, secretKey: 'sk_test_hunter2' },
      mail: { smtpUrl: mailServer.settings.smtpUrl.replace('p%40ss', 'hunter2') },
    });
    const faults = faultsIn(sections.flatMap(({ findings }) => findings));
    expect(faults).toEqual([
      expect.stringContaining('Wrong password'),
      ...Array(3).fill('Stripe rejected the API key.'),
    ]);
    expect(JSON.stringify(sections)).not.toMatch(/hunter2|whsec_|sk_test/);
  });

  test.each([
    ['accounts_v2_access_blocked', 'Accounts v2'],
    ['account_create_activation_required', 'not activated'],
    ['connect_profile_not_submitted', 'platform profile'],
    ['connect_identity_not_verified', 'your identity'],
    ['account_creation_liability_unacknowledged', 'liability'],
    ['account_token_required', 'account tokens'],
  ])('fail on %s before any seller meets it', async (unfinished, words) => {
    await market.sandbox.post('/platform', { unfinished });
    expect(faultsIn(await findingsOf('stripe'))).toEqual([expect.stringContaining(words)]);
  });

  test('create no account', async () => {
    const newest = async () => (await market.stripe.v2.core.accounts.list({ limit: 1 })).data;
    const before = await newest();
    expect(faultsIn(await findingsOf('stripe'))).toEqual([]);
    expect(await newest()).toEqual(before);
  });

  test('warn until payouts leave a balance', async () => {
    const after = async (payouts) => {
      await market.stripe.v1.balanceSettings.update({ payments: { payouts } });
      return (await findingsOf('payouts')).map(({ level, text }) => `${level}: ${text}`);
    };
    expect(await after({ minimum_balance_by_currency: { eur: 500 } })).toEqual([
      expect.stringMatching(/^warning: Automatic payouts empty your USD balance/),
    ]);
    expect(await after({ schedule: { interval: 'manual' } })).toEqual([
      expect.stringMatching(/^ok: .* manual/),
    ]);
    expect(
      await after({
        schedule: { interval: 'daily' },
        minimum_balance_by_currency: { usd: 50_000 },
      }),
    ).toEqual([expect.stringMatching(/^ok: .* \$500\.00/)]);
  });
});

describe('on a platform whose set-up is unfinished', () => {
  test.each([
    ['the sweeper', () => market.runLater('sellers.sweep', HOUR)],
    ["the owner's next check", () => market.owner.post('/admin/go-live/refresh')],
  ])('a shop is kept, and %s lets it carry on', async (_, retry) => {
    await market.sandbox.post('/platform', { unfinished: 'connect_profile_not_submitted' });
    const shop = await market.shop({ outcome: null });
    const { name } = shop.record;
    expect(shop.record).toMatchObject({ blocker: 'platform_setup', stripeAccountId: null });
    const line = await shop.list(1000);
    expect((await shop.send('POST', '/onboarding-link')).body).toMatchObject({
      status: 409,
      detail: expect.stringContaining('Your shop is saved'),
    });
    await retry();
    const waiting = `${name} is waiting for the marketplace’s Stripe set-up`;
    expect(await subjectsAbout(shop, market.owner)).toEqual([waiting]);
    expect(faultsIn(await findingsOf('shops'))).toEqual([expect.stringContaining(name)]);

    await market.sandbox.post('/platform', {});
    await retry();
    expect(await shop.get()).toMatchObject({ blocker: null, stripeAccountId: expect.any(String) });
    expect(await subjectsAbout(shop, shop.seller)).toEqual([
      waiting,
      `You can now verify ${name} with Stripe`,
    ]);
    expect(faultsIn(await findingsOf('shops'))).toEqual([]);
    await shop.onboard('verified');
    await market.buy([line]);
  });

  test('a shop that Stripe later refuses is told, and is not retried', async () => {
    await market.sandbox.post('/platform', { unfinished: 'connect_profile_not_submitted' });
    const shop = await market.shop({ outcome: null });
    await market.settle();
    await market.sandbox.faults({
      failRequests: { path: '/v2/core/accounts', status: 400, count: 1 },
    });
    await checkAccountJob.run(market.deps, { id: shop.id });
    await market.runLater('sellers.sweep', 2 * DAY);
    expect(await shop.get()).toMatchObject({ blocker: 'account_refused', status: 'rejected' });
    expect((await subjectsAbout(shop, shop.seller)).at(-1)).toContain('couldn’t create an account');
  });
});

describe('countries', () => {
  const offered = async () => (await market.guest().get('/capabilities')).sellerCountries;

  /** A shop that opened before its country was ruled out. */
  async function olderShopIn(country) {
    await become({ country });
    const shop = await market.shop({ country });
    const line = await shop.list(1000);
    await become({});
    return { shop, line };
  }

  test('a shop can open only where it can pay the commission', async () => {
    expect((await offered()).filter((one) => 'BR DE JP MX MY SG TH US'.includes(one))).toEqual([
      'DE',
      'JP',
      'US',
    ]);
    const seller = await market.person();
    const { body } = await seller.send('POST', '/sellers', { name: 'Barro', country: 'MX' });
    expect(body.errors).toEqual([{ path: 'country', message: expect.stringContaining('Mexico') }]);
    expect((await seller.get('/me')).shops).toEqual([]);

    await become({ country: 'MX' });
    expect(await offered()).toEqual(['MX']);
  });

  test('an older shop where Stripe is known to refuse is closed by the daily check', async () => {
    const { shop, line } = await olderShopIn('MX');
    await market.runLater('sellers.sweep', 4 * DAY);
    expect(await shop.get()).toMatchObject({ blocker: 'country', chargesEnabled: false });
    expect((await market.tryCheckout([line])).body.code).toBe('product_unavailable');
    const told = [`${shop.record.name} can’t accept payments from its country`];
    expect([
      await subjectsAbout(shop, shop.seller),
      await subjectsAbout(shop, market.owner),
    ]).toEqual([told, told]);
    expect(await findingsOf('shops')).toContainEqual(
      expect.objectContaining({
        level: 'warning',
        text: expect.stringContaining(shop.record.name),
      }),
    );
  });

  test('an older shop where Stripe might refuse stays open until it does', async () => {
    const { shop, line } = await olderShopIn('SG');
    expect(await shop.post('/refresh')).toMatchObject({ blocker: null, chargesEnabled: true });
    expect((await market.tryCheckout([line])).body).toMatchObject({
      code: 'product_unavailable',
      detail: expect.stringContaining(`${shop.record.name} can’t accept payments`),
    });
    expect(await shop.post('/refresh')).toMatchObject({
      blocker: 'country',
      chargesEnabled: false,
    });
  });

  test('where transfers may be refused, no sale depends on one', async () => {
    await become({ country: 'HK' });
    const shops = [await market.shop({ country: 'HK' }), await market.shop({ country: 'HK' })];
    const lines = [await shops[0].list(4000), await shops[1].list(3000)];
    const { sellerOrders } = await (await market.checkout(lines)).order();
    expect(sellerOrders.map(({ payment }) => payment.payee)).toEqual(['shop', 'shop']);

    // The commission is 4.00, so only a larger coupon needs a transfer.
    const codes = [];
    for (const amountOff of [400, 401]) {
      const couponCode = `OFF${amountOff}`;
      await market.owner.post('/admin/coupons', {
        code: couponCode,
        amountOff,
        fundedBy: 'platform',
      });
      codes.push((await market.tryCheckout([lines[0]], { couponCode })).body.code);
    }
    expect(codes).toEqual([undefined, 'invalid_coupon']);
  });
});

describe("losing access to a shop's account", () => {
  const connect = ({ record }, connected) =>
    market.sandbox.post(`/accounts/${record.stripeAccountId}/connection`, { connected });

  test('closes the shop, tells everyone once, and ends when access returns', async () => {
    const shop = await market.shop();
    const line = await shop.list(1000, { stock: 1 });
    const unpaid = await market.checkout([line]);
    await connect(shop, false);
    await market.settle();
    expect(await shop.get()).toMatchObject({ blocker: 'disconnected', chargesEnabled: false });
    expect((await shop.send('GET', '/balance')).body.detail).toContain('no longer connected');

    await shop.list(2000);
    await market.sql(
      `update payments set created_at = created_at - interval '1 h' where order_id = '${unpaid.orderId}'`,
    );
    await market.runLater('checkout.sweep', HOUR);
    expect([await unpaid.status(), await shop.stockOf(line)]).toEqual(['expired', 1]);
    expect(await market.jobErrors()).toEqual([]);
    const told = [`The Stripe account of ${shop.record.name} is disconnected`];
    expect([
      await subjectsAbout(shop, shop.seller),
      await subjectsAbout(shop, market.owner),
    ]).toEqual([told, told]);

    await connect(shop, true);
    await market.settle();
    await market.buy([line]);
  });

  test.each([
    ['a job', (shop) => shop.list(2000)],
    ['the daily check', () => market.runLater('sellers.sweep', 6 * DAY)],
    [
      'a checkout',
      async (_, line) =>
        expect((await market.tryCheckout([line])).body.code).toBe('product_unavailable'),
    ],
  ])('is noticed without its webhook, by %s', async (_, act) => {
    const shop = await market.onboardShop();
    const line = await shop.list(1000);
    await market.settle();
    await market.sandbox.faults({ webhooks: 'drop' });
    await connect(shop, false);
    await act(shop, line);
    await market.settle();
    expect((await shop.get()).blocker).toBe('disconnected');
  });

  test('is not assumed when the key itself lacks permission', async () => {
    const shop = await market.shop();
    const line = await shop.list(1000);
    await market.settle();
    await market.sandbox.faults({ failRequests: { path: '/v1/', status: 403, count: 3 } });
    expect((await market.tryCheckout([line])).body.code).toBe('stripe_refused');
    expect(await shop.get()).toMatchObject({ blocker: null, chargesEnabled: true });
  });
});

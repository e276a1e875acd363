import { expect, test } from '@jest/globals';
import { useMailServer } from '../../test/mail-server';
import { useMarket } from '../../test/market';
import { submit, VISA } from '../../test/stripe-side';
import { DESTINATION_EVENTS, DESTINATIONS } from '../infra/stripe/destinations';
import { endpointsOf, setUpEndpoint } from '../infra/stripe/endpoints';
import { checkDatabase } from './check-database';
import { checkMail } from './check-services';
import { checkWebhooks } from './check-stripe';
import { walkThroughStripe } from './walk/index';

const market = useMarket();
const mailServer = useMailServer();
const faultsIn = (findings) =>
  findings.filter(({ level }) => level === 'fault').map(({ text }) => text);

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
  const check = (smtpUrl) => checkMail({ mail: { smtpUrl }, payments: {} });
  const { smtpUrl } = mailServer.settings;
  expect(await check(smtpUrl)).toMatchObject([{ level: 'ok' }]);
  await expect(check(smtpUrl.replace('p%40ss', 'other'))).rejects.toThrow('Wrong password');
});

async function walk(connectMode) {
  const findings = [];
  const ask = (what, url) => submit(url, what.startsWith('Pay') ? VISA : { outcome: 'verified' });
  await walkThroughStripe({ stripe: market.stripe, currency: 'usd', connectMode, ask }, (finding) =>
    findings.push(finding),
  );
  return findings;
}

test.each([
  ['platform', 23],
  ['seller', 16],
])('in %s mode the sandbox meets all %i assumptions of the walk', async (connectMode, count) => {
  const findings = await walk(connectMode);
  expect([faultsIn(findings), findings.length]).toEqual([[], count]);
});

test('the walk reports what differs, and goes on', async () => {
  await market.sandbox.faults({ failRequests: { path: '/v1/transfers/', status: 400, count: 1 } });
  const findings = await walk('platform');
  expect(faultsIn(findings)).toEqual([expect.stringContaining('A sale with a transfer failed')]);
  expect(findings.at(-1)).toMatchObject({
    level: 'ok',
    text: expect.stringContaining('subscription'),
  });
});

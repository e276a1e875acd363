import { describe, expect, jest, test } from '@jest/globals';
import { createLogger } from '../src/infra/log';
import { PASSWORD, startReplica } from './instance';
import { Caller } from './caller';
import { useMarket } from './market';
import { unique } from './shop';

const METRICS_TOKEN = 'm'.repeat(32);
const logged = [];
const log = createLogger('debug', { write: (line) => logged.push(line) });
const market = useMarket({ rateLimits: true, trustedProxies: 1, metricsToken: METRICS_TOKEN, log });

function from(address, origin = market.settings.publicUrl) {
  const caller = new Caller(origin);
  caller.agent.set('x-forwarded-for', address).set('origin', market.settings.publicUrl);
  return caller;
}

describe('limits', () => {
  test('payment pages are counted across replicas, and by /64', async () => {
    const lines = [await (await market.shop()).list(1000)];
    const replica = await startReplica(market.settings);
    const start = async (buyer) => (await market.tryCheckout(lines, { buyer })).status;
    const statuses = [];
    for (let n = 1; n <= 31; n += 1)
      statuses.push(await start(from(`2001:db8::${n}`, n % 2 ? replica.url : undefined)));
    await replica.stop();

    expect(statuses).toEqual([...Array(30).fill(201), 429]);
    expect(await start(from('2001:db8:0:1::1'))).toBe(201);
    // Only the last address is the proxy's word.
    expect(await start(from('192.0.2.9, 2001:db8::1'))).toBe(429);
  });

  test('after thirty wrong coupons a right one tells nothing, but right ones are free', async () => {
    const shop = await market.shop();
    const lines = [await shop.list(1000)];
    await shop.post('/coupons', { code: 'RIGHT', percentOff: 10 });
    const discountOf = async (buyer, couponCode) =>
      (await market.quote(lines, { buyer, couponCode })).discount;
    const [honest, guesser] = [from('192.0.2.1'), from('192.0.2.2')];
    for (let n = 0; n < 30; n += 1) {
      await Promise.all([discountOf(honest, 'RIGHT'), discountOf(guesser, `WRONG${n}`)]);
    }
    expect([await discountOf(honest, 'RIGHT'), await discountOf(guesser, 'RIGHT')]).toEqual([
      100, 0,
    ]);
  });

  test("an account's password cannot be guessed from many addresses", async () => {
    const { email } = await market.person();
    const signIn = (n, password) =>
      from(`198.51.100.${n}`).auth('/sign-in/email', { email, password });
    for (let n = 0; n < 20; n += 1) await signIn(n, 'x'.repeat(200));
    expect((await signIn(21, PASSWORD)).body.code).toBe('TOO_MANY_PASSWORDS');
  });

  test.each(['Password123', 'qwertyuiop', 'my Markethall 1'])(
    '%s is no password',
    async (password) => {
      const email = `${unique('new-')}@example.com`;
      const { body } = await from('192.0.2.3').auth('/sign-up/email', {
        name: 'N',
        email,
        password,
      });
      expect(body).toMatchObject({ code: 'PASSWORD_TOO_EASY', field: 'password' });
    },
  );
});

test('over HTTPS, no other host can set or read a cookie', async () => {
  const publicUrl = 'https://market.example.com';
  const replica = await startReplica({ ...market.settings, publicUrl, runsJobs: false });
  const { email } = await market.person();
  const { agent } = new Caller(replica.url);
  const { headers } = await agent
    .post('/api/auth/sign-in/email')
    .set('origin', publicUrl)
    .send({ email, password: PASSWORD });
  const [cookie] = headers['set-cookie'];
  const me = await agent.get('/api/v1/me').set({ origin: publicUrl, cookie: cookie.split(';')[0] });
  await replica.stop();
  expect(cookie).toMatch(
    /^__Host-markethall\.session_token=.*; Path=\/; HttpOnly; Secure; SameSite=Lax$/,
  );
  expect(me.body.user.email).toBe(email);
});

describe('the log', () => {
  test('hears what a browser has blocked, but not its address', async () => {
    const { agent } = market.guest();
    const { headers } = await agent.get('/embed.js');
    const [, path] = /report-uri ([^;]+)/.exec(headers['content-security-policy']);
    const report = {
      'effective-directive': 'img-src',
      'blocked-uri': 'https://cdn.example/a?hush',
    };
    await agent
      .post(path)
      .type('application/csp-report')
      .send(JSON.stringify({ 'csp-report': report }))
      .expect(204);
    const lines = logged.map((line) => JSON.parse(line)).filter(({ directive }) => directive);
    expect(lines).toMatchObject([{ directive: 'img-src', blocked: 'cdn.example' }]);
  });

  test('holds no parameter of a query that fails while someone is signed in or signs in', async () => {
    const person = await market.person();
    const [{ token }] = await market.sql('select token from sessions order by id desc limit 1');
    const printed = jest.spyOn(console, 'error');
    await market.sql('alter table sessions rename to gone');
    const answers = [
      await person.send('GET', '/orders'),
      await from('192.0.2.4').auth('/sign-in/email', { email: person.email, password: PASSWORD }),
    ];
    await market.sql('alter table gone rename to sessions');

    expect(answers.map(({ body }) => body.code)).toEqual(['internal_error', 'internal_error']);
    expect(logged.filter((line) => line.includes(token) || line.includes('params:'))).toEqual([]);
    expect(printed).not.toHaveBeenCalled();
  });

  test('names requests by id and route, and holds no secret, token or address', async () => {
    const shop = await market.shop();
    const { url } = await shop.post('/invitations', { email: 'new@example.com', role: 'manager' });
    const token = url.split('/').pop();
    const { headers } = await market.guest().send('GET', `/invitations/${token}`);
    const { orderToken } = await market.buy([await shop.list(1000)]);
    const quoted = 'kim@example.com sk_live_hush postgres://me:hush@db /a?token=hush';
    log.error({ err: new Error(quoted) }, quoted);

    expect(logged.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({
        requestId: headers['request-id'],
        route: 'GET /invitations/:invitationToken',
      }),
    );
    for (const secret of [token, orderToken, PASSWORD, '@example.com', '192.0.2.', 'hush'])
      expect(logged.filter((line) => line.includes(secret))).toEqual([]);
  });
});

test('metrics take their token, and tell of requests, jobs, webhooks and the ledger', async () => {
  const { agent } = market.guest();
  await agent.get('/api/metrics').expect(401);
  await agent.get('/api/metrics').auth('n'.repeat(32), { type: 'bearer' }).expect(401);

  await market.buy([await (await market.shop()).list(1000)]);
  await market.reconcile();
  await market.sql(`update reconciliations set differences = '[{}, {}]'`);
  await market.sql(
    `select graphile_worker.add_job('test.unheard-of', run_at => now() - interval '1000 s')`,
  );
  const { text } = await agent.get('/api/metrics').auth(METRICS_TOKEN, { type: 'bearer' });
  await market.sql('delete from graphile_worker._private_jobs');

  expect(text).toMatch(
    /^markethall_request_duration_seconds_count{route="POST \/checkouts",status="2xx"} [1-9]/m,
  );
  expect(text).toMatch(/^markethall_stripe_webhook_lag_seconds_count [1-9]/m);
  expect(text).toMatch(/^markethall_oldest_job_age_seconds 10\d\d/m);
  expect(text).toMatch(/^markethall_reconciliation_differences 2$/m);
});

// What an owner can switch on or change: the virus scanner, the list of breaches, the secret.
import { describe, expect, jest, test } from '@jest/globals';
import { createHash, randomBytes } from 'node:crypto';
import { openSealedText } from '../src/infra/sealed-text';
import { Caller } from './caller';
import { useClamAv } from './clamav';
import { openPort, PASSWORD, startReplica } from './instance';
import { useMarket } from './market';
import { makePicture } from './pictures';
import { unique } from './shop';
import { totpCode } from './totp';

const market = useMarket();

/** Runs `work` with a maker of browsers for the same marketplace, started with other settings. */
async function restartedWith(settings, work) {
  const { publicUrl } = market.settings;
  const replica = await startReplica({ ...market.settings, runsJobs: false, ...settings });
  const browser = () => {
    const caller = new Caller(replica.url);
    caller.agent.set('origin', publicUrl);
    return caller;
  };
  await work(browser).finally(() => replica.stop());
}

describe('with ClamAV', () => {
  const clamAv = useClamAv();

  async function upload(kind, file, reply) {
    const shop = await market.shop();
    const { product } = await shop.list(500, { kind: 'digital' });
    clamAv.reply = reply;
    const scanning = jest.replaceProperty(market.deps, 'clamAvUrl', clamAv.url);
    const { status, body } = await shop.seller.upload(
      `${shop.path}/products/${product.id}/${kind}`,
      file,
    );
    scanning.restore();
    const kept = (await shop.get(`/products/${product.id}`))[kind];
    return { status, detail: body.detail, kept: kept.length };
  }

  test('a file on disk and one in memory are scanned whole, and kept if clean', async () => {
    for (const [kind, file] of [
      ['files', randomBytes(300_000)],
      ['images', await makePicture()],
    ]) {
      expect(await upload(kind, file, 'stream: OK')).toMatchObject({ kept: 1 });
      expect(clamAv.scanned.at(-1).equals(file)).toBe(true);
    }
  });

  test.each([
    ['stream: Test.Virus FOUND', 422, 'detected a threat'],
    ['INSTREAM size limit exceeded. ERROR', 413, 'too large for our virus scanner'],
    [
      'stream: Heuristics.Limits.Exceeded.MaxFileSize FOUND',
      413,
      'too large for our virus scanner',
    ],
    ["stream: Can't allocate memory ERROR", 503, 'Try again'],
    [null, 503, 'Try again'],
  ])('after the reply %s nothing is kept', async (reply, status, words) => {
    expect(await upload('files', Buffer.from('A zine'), reply)).toEqual({
      status,
      detail: expect.stringContaining(words),
      kept: 0,
    });
  });
});

test('a breached password is refused, by a service that hears five digits of its hash', async () => {
  const hashOf = (text) => createHash('sha1').update(text).digest('hex').toUpperCase();
  const [leaked, padding] = ['a phrase that has leaked', 'a phrase that only pads'];
  const { server, url } = await openPort();
  const asked = [];
  server.on('request', (request, response) => {
    asked.push(request.url);
    response.end(`${hashOf(padding).slice(5)}:0\r\n${hashOf(leaked).slice(5)}:12\r\n`);
  });

  await restartedWith({ breachedPasswordsUrl: `${url}/range/` }, async (browser) => {
    const signUp = (password) =>
      browser().auth('/sign-up/email', {
        name: 'N',
        email: `${unique('n')}@example.com`,
        password,
      });
    expect((await signUp(leaked)).body).toMatchObject({
      code: 'PASSWORD_BREACHED',
      field: 'password',
    });
    await signUp(padding).expect(200);
    expect(asked).toEqual([leaked, padding].map((each) => `/range/${hashOf(each).slice(0, 5)}`));

    server.close();
    server.closeAllConnections();
    await signUp(leaked).expect(200);
  });
});

test('TOTP, backup codes and webhook secrets outlive a change of AUTH_SECRET', async () => {
  const shop = await market.shop();
  const { email } = shop.seller;
  const { body } = await shop.seller.auth('/two-factor/enable', { password: PASSWORD });
  const key = new URL(body.totpURI).searchParams.get('secret');
  await shop.seller.auth('/two-factor/verify-totp', { code: totpCode(key) }).expect(200);
  const first = await shop.post('/webhook-endpoints', {
    url: 'https://hooks.test',
    events: ['order.paid'],
  });
  const second = await shop.post(`/webhook-endpoints/${first.id}/secret`);

  const secret = randomBytes(32).toString('hex');
  const changed = { authSecret: secret, oldAuthSecret: market.settings.authSecret };
  // The second start finds nothing left to do, and must spoil nothing.
  for (const [path, code] of [
    ['verify-totp', totpCode(key)],
    ['verify-backup-code', body.backupCodes[0]],
  ]) {
    await restartedWith(changed, async (browser) => {
      const person = await market.signIn(email, browser());
      await person.auth(`/two-factor/${path}`, { code }).expect(200);
    });
  }

  const [sealed] = await market.sql(
    'select previous_sealed_secret, sealed_secret from webhook_endpoints',
  );
  const opened = Object.values(sealed).map((each) =>
    openSealedText({ secret }, 'webhook secret', each),
  );
  expect(opened).toEqual([first.secret, second.secret]);
});

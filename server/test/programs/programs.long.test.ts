import { afterAll, expect, test } from '@jest/globals';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { Webhook } from 'standardwebhooks';
import { findFreePort } from '../../src/infra/embedded-postgres/ports';
import { SERVER_DIR } from '../../src/infra/paths';
import { openPort } from '../instance';
import { useMarket } from '../market';
import { submit, VISA } from '../stripe-side';
import { makeSale } from './sale';

const market = useMarket();
const HERE = join(SERVER_DIR, 'test/programs');
const GENERATED = join(HERE, 'generated.d.ts');
afterAll(() => rm(GENERATED, { force: true }));

function node(args, env = {}) {
  return promisify(execFile)(process.execPath, args, {
    cwd: SERVER_DIR,
    env: { ...process.env, ...env },
  }).catch(({ stdout, stderr }) => Promise.reject(new Error(stdout + stderr)));
}

test('a generated client makes a whole sale, and standardwebhooks verifies its webhook', async () => {
  const baseUrl = `${market.settings.publicUrl}/api/v1`;
  await node([
    'node_modules/openapi-typescript/bin/cli.js',
    `${baseUrl}/openapi.json`,
    '-o',
    GENERATED,
  ]);
  await node(['node_modules/typescript/bin/tsc', '-p', HERE]);

  const shop = await market.shop();
  const { server, url: webhookUrl } = await openPort();
  const delivered = once(server, 'request').then(async ([request, response]) => {
    const body = await text(request);
    response.end();
    server.close();
    return { body, headers: request.headers };
  });
  const { secret, ...sale } = await makeSale({
    baseUrl,
    webhookUrl,
    secretKey: (await shop.post('/api-keys', { name: 'Generated' })).secret,
    pay: (url) => submit(url, VISA).then(() => delivered),
  });

  // 48.00, less 8.00 refunded, less a tenth.
  expect(sale).toEqual({ fulfilment: 'shipped', refund: 'succeeded', net: 3600 });
  const { body, headers } = await delivered;
  expect(new Webhook(secret).verify(body, headers)).toMatchObject({
    type: 'order.paid',
    data: { total: 4800 },
  });
  expect(() => new Webhook(secret).verify(body.replace('4800', '1'), headers)).toThrow();
  await market.expectLedgerToAgree();
});

test("the API guide's examples run, and print what they say they print", async () => {
  const guide = await readFile(join(SERVER_DIR, '../docs/developers/api.md'), 'utf8');
  const program = [...guide.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code).join('\n');
  const promised = [...program.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
  const shop = await market.shop();

  const { stdout } = await node(['--input-type=module', '--eval', program], {
    MARKETHALL_URL: market.settings.publicUrl,
    MARKETHALL_KEY: (await shop.post('/api-keys', { name: 'Guide' })).secret,
    MARKETHALL_OWNER_KEY: (
      await market.owner.post('/admin/api-keys', {
        name: 'Agency',
        scopes: ['shop:write', 'team:write'],
      })
    ).secret,
    HOOK_PORT: await findFreePort(),
  });
  expect(promised.length).toBeGreaterThan(5);
  expect(stdout.trim().split('\n')).toEqual(promised);
});

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page, Product } from '../../shared/src/index';
import { getJson, send } from '../support/client';
import { ROOT } from '../support/instance';
import { pick } from '../support/pick';
import { waitUntil } from '../support/wait';
import type { Drill } from './drill';

const responds = (url: string): Promise<boolean> =>
  send(url).then(
    () => true,
    () => false,
  );

export const postgres: Drill = {
  // Pages return a 500, and the traffic generator's own database query fails too.
  allows: /: not_ready$|^browsing: 500$|^refund: (ECONN|57P0|Connection terminated)/,
  async run({ postgres, servers, workers }, _traffic, isShort) {
    const origins = [...servers, ...workers].map(({ port }) => `http://127.0.0.1:${port}`);
    const allRespond = async (path: string): Promise<boolean> =>
      (await Promise.all(origins.map((origin) => responds(origin + path)))).every(Boolean);
    const count = isShort ? 2 : 10;
    let slowest = 0;
    for (let done = 0; done < count; done += 1) {
      await sleep(5000 + Math.random() * 2000);
      await postgres.restart(done % 2 ? 'SIGQUIT' : 'SIGINT', Math.random() * 5000);
      assert(await allRespond('/api/health/live'), 'A process exited while the database was down.');
      slowest = Math.max(slowest, await waitUntil('readiness', () => allRespond('/api/health')));
    }
    await sleep(3000);
    return `${count} restarts, half of them crashes; ready again within ${Math.ceil(slowest)} s`;
  },
};

export const stripe: Drill = {
  allows: /^sale: stripe_unavailable$/,
  async run({ relays, stripe }, { outcomes }, isShort) {
    const seconds = isShort ? 3 : 15;
    const setFaults = (body: object): Promise<unknown> =>
      stripe('/sandbox/faults', { method: 'PUT', body });
    const count = (isOn: boolean): number => (isOn ? 1e6 : 0);
    const failing = (status: number) => (isOn: boolean) =>
      setFaults({ failRequests: { path: '/v', status, count: count(isOn) } });
    const storing = (path: string, carryOut: boolean) => (isOn: boolean) =>
      setFaults({ storeFailures: { path, carryOut, count: count(isOn) } });
    const faults: ((isOn: boolean) => unknown)[] = [
      (isOn) => relays.stripe.set(isOn ? 'slow' : 'up'),
      (isOn) => relays.stripe.set(isOn ? 'down' : 'up'),
      failing(429),
      failing(500),
      ...['/v1/transfers', '/v1/refunds'].flatMap((path) => [
        storing(path, false),
        storing(path, true),
      ]),
      storing('/v1/', true),
      (isOn) => relays.stripe.set(isOn ? 'hung' : 'up'),
    ];
    for (const toggle of faults) {
      await sleep(2000);
      await toggle(true);
      await sleep(seconds * 1000);
      await toggle(false);
    }
    assert(
      outcomes.failures.has('sale: stripe_unavailable'),
      'No checkout failed, so the faults had no effect.',
    );
    return `${faults.length} kinds of fault, ${seconds} s each`;
  },
};

export const mailAndStorage: Drill = {
  allows: null,
  async run({ relays }, { shops }, isShort) {
    const { url, headers } = pick(shops);
    const { data } = await getJson<Page<Product>>(`${url}/products`, { headers });
    const body = new FormData();
    body.set('file', new Blob([await readFile(join(ROOT, 'docs/images/home.webp'))]));
    const upload = async (): Promise<{ code?: string; images?: unknown[] }> =>
      (
        await fetch(`${url}/products/${data[0]?.id}/images`, { method: 'POST', headers, body })
      ).json() as never;

    const seconds = isShort ? 6 : 45;
    for (const relay of [relays.mail, relays.storage]) relay.set('down');
    assert.equal((await upload()).code, 'not_ready');
    await sleep(seconds * 1000);
    for (const relay of [relays.mail, relays.storage]) relay.set('up');
    assert.equal((await upload()).images?.length, 1);
    return `Both down for ${seconds} s`;
  },
  async check({ sql, mail: { received } }, { outcomes }) {
    const buyers = await sql<{ email: string }>('select email from orders where id = any($1)', [
      outcomes.paidOrders,
    ]);
    const withoutReceipt = buyers.filter(({ email }) => !received.some(({ to }) => to === email));
    assert.deepEqual(withoutReceipt, [], 'Buyers without a receipt');
  },
};

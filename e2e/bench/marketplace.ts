import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { startEmbeddedPostgres } from '../../server/src/infra/embedded-postgres/index';
import { inTempFolder } from '../../server/src/infra/temp-folder';
import { findPlace, launch } from '../support/instance';

const START = [process.execPath, 'server/dist/bin/markethall.mjs', 'start'];

/** The production build on an empty database with default durability, and one signed-in seller. */
export interface Marketplace {
  databaseUrl: string;
  /** For files that last as long as the marketplace. */
  folder: string;
  /** A request under the seller's own shop, which must succeed. */
  callShop: (path: string, body?: FormData) => Promise<Response>;
  /** How long `work` takes, and the most memory that the server with its worker holds meanwhile. */
  measure: <Result>(work: () => Promise<Result>) => Promise<Measured<Result>>;
}

export interface Measured<Result> {
  result: Result;
  seconds: number;
  peakMegabytes: number;
}

export function withMarketplace<Result>(
  work: (market: Marketplace) => Promise<Result>,
): Promise<Result> {
  return inTempFolder(async (folder) => {
    const postgres = await startEmbeddedPostgres({
      folder: join(folder, 'postgres'),
      password: 'bench',
    });
    const place = await findPlace();
    const instance = launch(place, { DEMO: '0', DATABASE_URL: postgres.url }, START);
    try {
      await instance.ready();
      return await work({
        databaseUrl: postgres.url,
        folder,
        callShop: await openShop(place.url),
        measure: (task) => measure(instance.pid, task),
      });
    } finally {
      await instance.stop();
      await postgres.stop();
      await place.remove();
    }
  });
}

async function openShop(origin: string): Promise<Marketplace['callShop']> {
  let cookie = '';
  async function call(path: string, body?: object): Promise<Response> {
    const isJson = body && !(body instanceof FormData);
    const response = await fetch(`${origin}/api${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { origin, cookie, ...(isJson && { 'content-type': 'application/json' }) },
      body: isJson ? JSON.stringify(body) : body,
    });
    if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
    return response;
  }

  const seller = { name: 'Bench', email: 'bench@example.com', password: 'a passphrase to measure' };
  const { headers } = await call('/auth/sign-up/email', seller);
  cookie = headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');
  const opened = await call('/v1/sellers', { name: 'Bench', country: 'US' });
  const { id } = (await opened.json()) as { id: string };
  return (path, body) => call(`/v1/sellers/${id}${path}`, body);
}

async function measure<Result>(
  pid: number,
  work: () => Promise<Result>,
): Promise<Measured<Result>> {
  let peakMegabytes = 0;
  let isDone = false;
  async function watch(): Promise<void> {
    while (!isDone) {
      const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]);
      peakMegabytes = Math.max(peakMegabytes, Number(stdout) / 1024);
      await sleep(200);
    }
  }

  const watching = watch();
  const started = performance.now();
  const result = await work().finally(() => (isDone = true));
  const seconds = (performance.now() - started) / 1000;
  await watching;
  return { result, seconds, peakMegabytes };
}

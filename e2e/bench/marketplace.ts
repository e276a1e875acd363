import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import pg from 'pg';
import { startEmbeddedPostgres } from '../../server/src/infra/embedded-postgres/index';
import { inTempFolder } from '../../server/src/infra/temp-folder';
import { findPlace, type Instance, launch, MARKETHALL, type Variables } from '../support/instance';
import { signIn } from '../support/client';
import { settle, type Sql } from '../support/settle';

const OWNER = { email: 'owner@example.com', password: 'a passphrase to measure' };

/** The production build on an empty database with default durability. */
export interface Marketplace {
  url: string;
  databaseUrl: string;
  /** A temporary folder that is removed with the marketplace. */
  folder: string;
  /** Headers that authenticate as the owner. */
  asOwner: Record<string, string>;
  sql: Sql;
  /** Waits until every webhook has been delivered and every due job has run. */
  settle: () => Promise<void>;
  restart: () => Promise<void>;
  /** Times `work`, and records the peak memory of the server, including its worker. */
  measure: <Result>(work: () => Promise<Result>) => Promise<Measured<Result>>;
}

export interface Measured<Result> {
  result: Result;
  seconds: number;
  peakMegabytes: number;
}

export function withMarketplace<Result>(
  work: (market: Marketplace) => Promise<Result>,
  variables: Variables = {},
): Promise<Result> {
  return inTempFolder(async (folder) => {
    const postgres = await startEmbeddedPostgres({
      folder: join(folder, 'postgres'),
      password: 'bench',
    });
    const pool = new pg.Pool({ connectionString: postgres.url });
    const sql: Sql = async (text, values) => (await pool.query(text, values)).rows as never;
    const place = await findPlace();
    const owner = { OWNER_EMAIL: OWNER.email, OWNER_PASSWORD: OWNER.password };
    const start = (): Instance =>
      launch(place, { DEMO: '0', DATABASE_URL: postgres.url, ...owner, ...variables }, [
        ...MARKETHALL,
        'start',
      ]);
    let instance = start();
    try {
      await instance.ready();
      return await work({
        url: place.url,
        databaseUrl: postgres.url,
        folder,
        asOwner: await signIn(place.url, 'sign-in', OWNER),
        sql,
        settle: () => settle(sql, place.sandboxUrl),
        async restart() {
          await instance.stop();
          instance = start();
          await instance.ready();
        },
        measure: (task) => measure(instance.pid, task),
      });
    } finally {
      await instance.stop();
      await pool.end();
      await postgres.stop();
      await place.remove();
    }
  });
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

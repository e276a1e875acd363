// Jest's global set-up: one throw-away PostgreSQL for the whole run.
import { randomUUID } from 'node:crypto';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import './runner/typescript.mjs';

const infra = (path) => import(`../src/infra/${path}.ts`);

export default async function startDatabase() {
  const { startEmbeddedPostgres } = await infra('embedded-postgres/index');
  const password = randomUUID();
  globalThis.testDatabase = await startEmbeddedPostgres({
    folder: await mkdtemp(join(tmpdir(), 'markethall-jest-')),
    password,
    disposable: true,
  });
  process.env.TEST_DATABASE_URL = globalThis.testDatabase.url;
  await tune(globalThis.testDatabase.url, password);
  await migrateTemplate(new URL('template1', globalThis.testDatabase.url));
}

/** The run opens thousands of connections, to a hundred databases that each live for seconds. */
async function tune(url, password) {
  const client = new pg.Client(url);
  await client.connect();
  for (const statement of [
    'set scram_iterations = 1',
    `alter role postgres password '${password}'`,
    'alter system set autovacuum = off',
    'alter system set jit = off',
    'select pg_reload_conf()',
  ]) {
    await client.query(statement);
  }
  await client.end();
}

/** A new database is a copy of this one, which is several times quicker than migrating each. */
async function migrateTemplate(url) {
  const [{ createPool }, { migrateDatabase }, { createLogger }] = await Promise.all(
    ['db/database', 'db/migrate', 'log'].map(infra),
  );
  const log = createLogger('silent');
  const pool = createPool(url.href, log);
  await migrateDatabase(pool, log).finally(() => pool.end());
}

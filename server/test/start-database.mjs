// Jest's global set-up: one throw-away PostgreSQL for the whole run.
import { randomUUID } from 'node:crypto';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import './runner/typescript.mjs';

const infra = (path) => import(`../src/infra/${path}.ts`);

export default async function startDatabase() {
  const { startEmbeddedPostgres } = await infra('embedded-postgres/index');
  globalThis.testDatabase = await startEmbeddedPostgres({
    folder: await mkdtemp(join(tmpdir(), 'markethall-jest-')),
    password: randomUUID(),
    disposable: true,
  });
  process.env.TEST_DATABASE_URL = globalThis.testDatabase.url;
  await migrateTemplate(new URL('template1', globalThis.testDatabase.url));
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

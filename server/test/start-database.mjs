// Jest's global set-up: one throw-away PostgreSQL for the whole run.
import { randomUUID } from 'node:crypto';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';

export default async function startDatabase() {
  const { startEmbeddedPostgres } = await tsImport(
    '../src/infra/embedded-postgres/index.ts',
    import.meta.url,
  );
  globalThis.testDatabase = await startEmbeddedPostgres({
    folder: await mkdtemp(join(tmpdir(), 'markethall-jest-')),
    password: randomUUID(),
    disposable: true,
  });
  process.env.TEST_DATABASE_URL = globalThis.testDatabase.url;
}

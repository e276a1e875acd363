import { Readable } from 'node:stream';
import { join } from 'node:path';
import pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { readOrCreateSecret } from '../infra/config/secrets';
import { readFormat } from '../infra/db/migrate';
import { hashOfToken } from '../infra/ids';
import { StartupError } from '../infra/startup-error';
import { createDiskStorage } from '../infra/storage/disk-storage';
import type { Storage } from '../infra/storage/storage';
import { type AddEntry, writeArchive } from './archive';
import {
  entryOfTable,
  FILES,
  JOBS,
  MANIFEST,
  type Manifest,
  SANDBOX,
  SECRET,
  type BackupSettings,
} from './contents';

// Unlogged tables are skipped, because they hold only rate limit counters.
const TABLES = `
  select relname as name, array(
    select attname::text from pg_attribute
    where attrelid = pg_class.oid and attnum > 0 and not attisdropped and attgenerated = ''
    order by attnum) as columns
  from pg_class
  where relnamespace = 'public'::regnamespace and relkind = 'r' and relpersistence = 'p' order by 1`;

const SEQUENCES = `
  select sequencename as name, last_value as value from pg_sequences
  where schemaname = 'public' and last_value is not null order by 1`;

// Jobs are saved as arguments for add_job, because the queue's tables change between its versions.
const QUEUED_JOBS = `
  select task_identifier, payload, queue_name, jobs.run_at, jobs.key, jobs.max_attempts
  from graphile_worker.jobs join graphile_worker._private_jobs using (id) order by id`;

/**
 * Saves a consistent snapshot of the database, then the files. The marketplace can keep running.
 */
export function backUp(
  pool: pg.Pool,
  storage: Storage,
  { dataDir, authSecret }: BackupSettings,
  path: string,
): Promise<Manifest> {
  return writeArchive(path, async (add) => {
    const madeAt = new Date().toISOString();
    const client = await pool.connect();
    const database = await addDatabase(client, add).finally(() => client.release(true));
    const files = await addFiles(storage, FILES, add);
    await addFiles(createDiskStorage(join(dataDir, 'sandbox')), SANDBOX, add);

    const secret = authSecret ?? (await readOrCreateSecret(dataDir, 'auth'));
    if (!authSecret) await add(SECRET, Readable.from([Buffer.from(secret)]));
    const manifest = { ...database, madeAt, files, secretHash: hashOfToken(secret) };
    await add(MANIFEST, Readable.from([Buffer.from(JSON.stringify(manifest, null, 2))]));
    return manifest;
  });
}

async function addDatabase(
  client: pg.PoolClient,
  add: AddEntry,
): Promise<Pick<Manifest, 'format' | 'tables' | 'sequences'>> {
  await client.query('begin isolation level repeatable read read only; set datestyle = iso');
  const format = await readFormat(client);
  if (format === 0) throw new StartupError('This database has no marketplace to back up.');

  const tables: Manifest['tables'] = [];
  for (const table of (await client.query<{ name: string; columns: string[] }>(TABLES)).rows) {
    const rows = client.query(copyTo(`copy ${pg.escapeIdentifier(table.name)} to stdout`));
    await add(entryOfTable(table.name), rows);
    tables.push({ ...table, rows: rows.rowCount });
  }
  await add(JOBS, client.query(copyTo(`copy (${QUEUED_JOBS}) to stdout`)));
  const sequences = (await client.query<Manifest['sequences'][number]>(SEQUENCES)).rows;
  return { format, tables, sequences };
}

async function addFiles(storage: Storage, prefix: string, add: AddEntry): Promise<number> {
  let count = 0;
  for await (const key of storage.keys()) {
    const content = await storage.open(key);
    if (!content) continue;
    await add(prefix + key, content, !key.endsWith('.webp'));
    count += 1;
  }
  return count;
}

import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Archive } from './archive';
import { entryOfTable, JOBS, type Manifest } from './contents';

const quoted = (name: string): string => pg.escapeIdentifier(name);

const FOREIGN_KEYS = `
  select format('alter table %s drop constraint %I', conrelid::regclass, conname) as remove,
    format('alter table %s add constraint %I %s', conrelid::regclass, conname,
      pg_get_constraintdef(oid)) as add
  from pg_constraint where contype = 'f' and connamespace = 'public'::regnamespace`;

/**
 * Loads all rows in one transaction, without superuser rights. Triggers are disabled because the
 * rows already include their effects. Foreign keys are recreated at the end, which validates them.
 */
export async function loadDatabase(
  client: pg.PoolClient,
  archive: Archive,
  { tables, sequences }: Manifest,
): Promise<void> {
  const load = (target: string, entry: string): Promise<void> =>
    pipeline(archive.read(entry), client.query(copyFrom(`copy ${target} from stdin`)));

  await client.query('begin');
  const keys = (await client.query<Record<'remove' | 'add', string>>(FOREIGN_KEYS)).rows;
  for (const { remove } of keys) await client.query(remove);
  for (const { name, columns } of tables) {
    const table = quoted(name);
    await client.query(`alter table ${table} disable trigger user; truncate ${table}`);
    await load(`${table} (${columns.map(quoted).join()})`, entryOfTable(name));
    await client.query(`alter table ${table} enable trigger user; analyze ${table}`);
  }
  for (const { add } of keys) await client.query(add);
  for (const { name, value } of sequences) {
    await client.query('select setval($1, $2)', [quoted(name), value]);
  }

  await client.query(`create temporary table queued
    (name text, payload json, queue text, run_at timestamptz, key text, max_attempts int)`);
  await load('queued', JOBS);
  await client.query(`select from queued, graphile_worker.add_job(name, payload,
    queue_name => queue, run_at => run_at, job_key => key, max_attempts => max_attempts)`);
  await client.query('commit');
}

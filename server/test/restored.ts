import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { backUp } from '../src/backup/back-up';
import { restore } from '../src/backup/restore';
import { createPool } from '../src/infra/db/database';
import { createLogger } from '../src/infra/log';
import { openStorage } from '../src/infra/storage/open-storage';
import { createDatabase } from './instance';
import { Market } from './market';

export function backUpMarket({ deps, settings }, path) {
  return backUp(deps.db.$client, deps.storage, settings, path);
}

/** Restores into a new database and folder, and returns the rows of each table with the market. */
export async function restoreMarket(path, settings) {
  const dataDir = await mkdtemp(join(tmpdir(), 'markethall-test-'));
  const databaseUrl = await createDatabase({ template: 'template0' });
  const place = { ...settings, dataDir, databaseUrl, s3: null };
  const pool = createPool(databaseUrl, createLogger('silent'));
  try {
    const manifest = await restore(pool, openStorage(place), place, path);
    const rows = {};
    for (const { name } of manifest.tables) rows[name] = await rowsOf(pool, name);
    const market = new Market();
    await market.start(place);
    return { manifest, rows, market };
  } finally {
    await pool.end();
  }
}

export async function rowsOf(pool, table) {
  return (await pool.query(`select it::text from ${table} it order by 1`)).rows;
}

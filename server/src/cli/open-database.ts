import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type pg from 'pg';
import { readOrCreateSecret } from '../infra/config/secrets';
import type { Settings } from '../infra/config/settings';
import { createPool } from '../infra/db/database';
import { findRunningPostgres } from '../infra/embedded-postgres/index';
import { createLogger } from '../infra/log';
import { StartupError } from '../infra/startup-error';
import type { Lifetime } from './lifetime';
import { checkDatabase, checkDataDir, lockDataDir } from './preflight';
import { provideDatabase } from './services';

/** Returns DATABASE_URL, or else the URL of the embedded database if it is running. */
export async function findDatabase({ databaseUrl, dataDir }: Settings): Promise<string | null> {
  if (!databaseUrl) {
    return findRunningPostgres(join(dataDir, 'postgres'), () =>
      readOrCreateSecret(dataDir, 'postgres'),
    );
  }
  await checkDatabase(databaseUrl);
  return databaseUrl;
}

/** Connects a command to the database, starting the embedded one if it is not running. */
export async function openDatabase(settings: Settings, lifetime: Lifetime): Promise<pg.Pool> {
  let url = await findDatabase(settings);
  if (!url) {
    await checkDataDir(settings.dataDir);
    await lockDataDir(settings.dataDir);
    url = await provideDatabase(settings, lifetime);
  }
  const pool = createPool(url, createLogger('silent'));
  lifetime.onStop(() => pool.end());
  return pool;
}

export function openExistingDatabase(settings: Settings, lifetime: Lifetime): Promise<pg.Pool> {
  if (hasDatabase(settings)) return openDatabase(settings, lifetime);
  throw new StartupError(`No marketplace was found in ${settings.dataDir}. Check DATA_DIR.`);
}

export function hasDatabase({ databaseUrl, dataDir }: Settings): boolean {
  return Boolean(databaseUrl) || existsSync(join(dataDir, 'postgres', 'data'));
}

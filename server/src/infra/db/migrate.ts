import { readMigrationFiles } from 'drizzle-orm/migrator';
import { runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { workerLogger } from '../jobs/worker';
import type { Logger } from '../log';
import { MIGRATIONS_DIR } from '../paths';
import { StartupError } from '../startup-error';
import { dialect, sessionFor } from './sessions';

const CONFIG = { migrationsFolder: MIGRATIONS_DIR };

/** The data format's version is the number of migrations that have been applied. */
export function currentFormat(): number {
  return readMigrationFiles(CONFIG).length;
}

/** Zero for a database that Markethall has never used. */
export async function readFormat(db: pg.Pool | pg.ClientBase): Promise<number> {
  const table = 'drizzle.__drizzle_migrations';
  const found = await db.query('select where to_regclass($1) is not null', [table]);
  return found.rowCount ? Number((await db.query(`select from ${table}`)).rowCount) : 0;
}

export function refuseNewerFormat(format: number, what: 'database' | 'backup'): void {
  if (format <= currentFormat()) return;
  throw new StartupError(
    `This ${what} is from a newer version of Markethall. It uses data format ${format}, and this version supports up to ${currentFormat()}. Upgrade Markethall.`,
  );
}

/** Migrates our tables and the job queue's. A lock makes replicas do this one at a time. */
export async function migrateDatabase(pool: pg.Pool, log: Logger, upTo?: number): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query("select pg_advisory_lock(hashtext('markethall.migrate'))");
    refuseNewerFormat(await readFormat(client), 'database');
    await runMigrations({ pgPool: pool, logger: workerLogger(log) });
    // Drizzle's `migrate` function cannot stop at an earlier format, which a restore needs.
    await dialect.migrate(readMigrationFiles(CONFIG).slice(0, upTo), sessionFor(client), CONFIG);
  } finally {
    // Closing the connection releases the lock, even after a failure.
    client.release(true);
  }
}

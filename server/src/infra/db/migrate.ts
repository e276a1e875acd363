import { migrate } from 'drizzle-orm/node-postgres/migrator';
import { runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { workerLogger } from '../jobs/worker';
import type { Logger } from '../log';
import { MIGRATIONS_DIR } from '../paths';
import { onClient } from './database';

/** Brings our tables and the job queue's up to date. Replicas that start together take turns. */
export async function migrateDatabase(pool: pg.Pool, log: Logger): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query("select pg_advisory_lock(hashtext('markethall.migrate'))");
    await runMigrations({ pgPool: pool, logger: workerLogger(log) });
    await migrate(onClient(client), { migrationsFolder: MIGRATIONS_DIR });
  } finally {
    // Closing the connection gives up the lock, even after a failure.
    client.release(true);
  }
}

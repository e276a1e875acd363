import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import type { Logger } from '../log';

const PAUSE_MS = 5000;

const SHOW_LIFE = `select pg_try_advisory_lock(hashtextextended(id, 0)) from unnest($1::text[]) id`;

// A job that was taken only just now may belong to a worker that has not shown its life yet.
const FREE_JOBS = `
  with holders as materialized (
    select distinct locked_by as id from graphile_worker.jobs
    where locked_at < now() - interval '3 seconds' and locked_by <> all($1))
  select graphile_worker.force_unlock_workers(array_agg(id)) from holders
  where pg_try_advisory_xact_lock(hashtextextended(id, 0)) having count(*) > 0`;

/**
 * By itself the queue leaves a killed worker's jobs locked for four hours. So each worker holds a
 * lock that ends with its connection, and frees the jobs of those whose lock is gone.
 * Runs until `signal` aborts.
 */
export async function freeDeadJobs(
  pool: pg.Pool,
  ownIds: string[],
  log: Logger,
  signal: AbortSignal,
): Promise<void> {
  const pause = (): Promise<void> => sleep(PAUSE_MS, undefined, { signal }).catch(() => undefined);
  while (!signal.aborted) {
    let client: pg.PoolClient | undefined;
    try {
      client = await pool.connect();
      await client.query(SHOW_LIFE, [ownIds]);
      while (!signal.aborted) {
        await client.query(FREE_JOBS, [ownIds]);
        await pause();
      }
    } catch (err) {
      log.warn({ err }, 'Could not look for the jobs of dead workers');
      await pause();
    } finally {
      client?.release(true);
    }
  }
}

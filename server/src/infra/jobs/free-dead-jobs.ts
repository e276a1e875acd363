import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';

const PAUSE_MS = 5000;

const HOLD_LOCKS = `select pg_advisory_lock(hashtextextended(id, 0)) from unnest($1::text[]) as id`;

// Skips jobs locked in the last few seconds, as their worker may not have its advisory lock yet.
const FREE_JOBS = `
  with holders as materialized (
    select distinct locked_by as id from graphile_worker.jobs
    where locked_at < now() - interval '3 seconds' and locked_by <> all($1))
  select graphile_worker.force_unlock_workers(array_agg(id)) from holders
  where pg_try_advisory_xact_lock(hashtextextended(id, 0)) having count(*) > 0`;

/**
 * By default the queue leaves a killed worker's jobs locked for four hours. So each worker holds an
 * advisory lock for as long as it is connected, and unlocks the jobs of workers whose lock is gone.
 * Runs until `signal` aborts, and rejects if the connection is lost.
 */
export async function freeDeadJobs(
  pool: pg.Pool,
  ownIds: string[],
  signal: AbortSignal,
): Promise<void> {
  const client = await pool.connect();
  try {
    await client.query(HOLD_LOCKS, [ownIds]);
    while (!signal.aborted) {
      await client.query(FREE_JOBS, [ownIds]);
      await sleep(PAUSE_MS, undefined, { signal }).catch(() => undefined);
    }
  } finally {
    client.release(true);
  }
}

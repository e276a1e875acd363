import { EventEmitter, once } from 'node:events';
import pg from 'pg';

/** The queue tells its workers when a job is added, but nobody when one ends. This trigger does. */
const NOTIFY_WHEN_JOBS_END = `
  create or replace function graphile_worker.notify_tests() returns trigger language plpgsql as $$
    begin perform pg_notify('job_ended', ''); return null; end $$;
  create or replace trigger notify_tests_of_success after delete on graphile_worker._private_jobs
    for each row execute function graphile_worker.notify_tests();
  create or replace trigger notify_tests_of_failure after update on graphile_worker._private_jobs
    for each row when (old.locked_at is not null and new.locked_at is null)
    execute function graphile_worker.notify_tests();
  listen job_ended`;

const COUNT_JOBS = {
  name: 'count_jobs',
  text: `select count(*)::int as due, count(*) filter (where locked_at is null)::int as waiting
    from graphile_worker._private_jobs
    where locked_at is not null or (run_at <= now() and attempts < max_attempts)`,
};

/** A delayed job that falls due is announced by nothing, and workers poll only every two seconds. */
const WAKE_WORKERS_AFTER_MS = 50;

/** Lets a test wait for the jobs in a database, whichever replica runs them. */
export async function watchJobs(pool: pg.Pool, databaseUrl: string) {
  const client = new pg.Client(databaseUrl);
  const events = new EventEmitter().setMaxListeners(0);
  let ended = 0;
  client.on('notification', () => events.emit('ended', (ended += 1)));
  await client.connect();
  await client.query(NOTIFY_WHEN_JOBS_END);

  const wakeWorkers = (count: number) => pool.query(`notify "jobs:insert", '{"count":${count}}'`);

  /** Resolves once no job is running or due. */
  async function drain() {
    for (;;) {
      const endedBefore = ended;
      const [{ due, waiting }] = (await pool.query(COUNT_JOBS)).rows;
      if (due === 0) return;
      if (ended > endedBefore) continue;
      const signal = AbortSignal.timeout(WAKE_WORKERS_AFTER_MS);
      await once(events, 'ended', { signal }).catch(() => waiting > 0 && wakeWorkers(waiting));
    }
  }

  return { drain, stop: () => client.end() };
}

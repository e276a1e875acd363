import { sql } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../db/database';
import type { AppEvent, Job } from './job';

interface EnqueueOptions {
  delayMs?: number;
  /** Jobs in one lane run one after another. */
  lane?: string;
  /** Replaces a waiting job with the same key. */
  key?: string;
}

/** Jobs are rows, so one that is queued in a transaction runs only if that commits. */
export interface JobQueue {
  enqueue: <Payload>(
    db: Queryable,
    job: Job<Payload>,
    payload: Payload,
    options?: EnqueueOptions,
  ) => Promise<void>;
  publish: <Payload>(db: Queryable, event: AppEvent<Payload>, payload: Payload) => Promise<void>;
}

export function createJobQueue(jobs: Job<never>[]): JobQueue {
  return {
    enqueue: addJob,
    async publish(db, event, payload) {
      for (const job of jobs.filter(({ on }) => on === event)) await addJob(db, job, payload);
    },
  };
}

async function addJob(
  db: Queryable,
  job: Job<never>,
  payload: unknown,
  { delayMs = 0, lane, key }: EnqueueOptions = {},
): Promise<void> {
  await db.execute(sql`
    select from graphile_worker.add_job(
      ${job.name},
      ${JSON.stringify(payload ?? {})}::json,
      queue_name => ${lane ?? null},
      job_key => ${key ?? null},
      run_at => now() + ${delayMs} * interval '1 millisecond'
    )`);
}

export async function countJobs(db: Queryable): Promise<{ due: number; failing: number }> {
  const { rows } = await db.execute<{ due: number; failing: number }>(sql`
    select
      count(*) filter (
        where locked_at is not null or (run_at <= now() and attempts < max_attempts)
      )::int as due,
      count(*) filter (where last_error is not null)::int as failing
    from graphile_worker.jobs`);
  return onlyRow(rows);
}

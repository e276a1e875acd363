import { type SQL, sql } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../db/database';
import { executePrepared } from '../db/prepared';
import type { AppEvent, Job } from './job';

interface EnqueueOptions {
  delayMs?: number;
  /** Jobs in one lane run one after another. */
  lane?: string;
  /** Replaces a waiting job with the same key. */
  key?: string;
}

export interface PlannedJob {
  name: string;
  payload: unknown;
}

export function planned<Payload>({ name }: Job<Payload>, payload: Payload): PlannedJob {
  return { name, payload: payload ?? {} };
}

/** Jobs are rows, so one that is queued in a transaction runs only if that commits. */
export interface JobQueue {
  enqueue: <Payload>(
    db: Queryable,
    job: Job<Payload>,
    payload: Payload,
    options?: EnqueueOptions,
  ) => Promise<void>;
  enqueueAll: (db: Queryable, jobs: PlannedJob[]) => Promise<void>;
  /** Inserts a row and queues its jobs in one statement, or does neither if the row is there. */
  enqueueIfNew: (db: Queryable, insert: SQL, jobs: PlannedJob[]) => Promise<void>;
  /** The jobs that listen for an event. */
  listenersOf: <Payload>(event: AppEvent<Payload>, payload: Payload) => PlannedJob[];
  publish: <Payload>(db: Queryable, event: AppEvent<Payload>, payload: Payload) => Promise<void>;
}

export function createJobQueue(jobs: Job<never>[]): JobQueue {
  const listenersOf: JobQueue['listenersOf'] = (event, payload) =>
    jobs.filter(({ on }) => on === event).map(({ name }) => ({ name, payload }));
  return {
    enqueue,
    enqueueAll,
    enqueueIfNew,
    listenersOf,
    publish: (db, event, payload) => enqueueAll(db, listenersOf(event, payload)),
  };
}

async function enqueue(
  db: Queryable,
  job: Job<never>,
  payload: unknown,
  { delayMs = 0, lane, key }: EnqueueOptions = {},
): Promise<void> {
  await executePrepared(
    db,
    sql`
    select from graphile_worker.add_job(
      ${job.name},
      ${JSON.stringify(payload ?? {})}::json,
      queue_name => ${lane ?? null},
      job_key => ${key ?? null},
      run_at => now() + ${delayMs} * interval '1 millisecond'
    )`,
  );
}

async function enqueueAll(db: Queryable, jobs: PlannedJob[]): Promise<void> {
  if (jobs.length > 0) await executePrepared(db, sql`select from ${addJobs(jobs)}`);
}

async function enqueueIfNew(db: Queryable, insert: SQL, jobs: PlannedJob[]): Promise<void> {
  await executePrepared(
    db,
    sql`
    with added as (${insert} on conflict do nothing returning 1)
    select (select count(*) from ${addJobs(jobs)}) from added`,
  );
}

function addJobs(jobs: PlannedJob[]): SQL {
  return sql`graphile_worker.add_jobs(array(
    select row(name, payload, null, null, null, null, null, null)::graphile_worker.job_spec
    from json_to_recordset(${JSON.stringify(jobs)}) as job (name text, payload json)))`;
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

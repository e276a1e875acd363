import { type SQL, sql } from 'drizzle-orm';
import type { Messages } from '../../messages';
import { onlyRow, type Queryable } from '../db/database';
import { executePrepared } from '../db/prepared';
import type { DomainEvent, EventType } from '../events/domain-events';
import { say } from '../words';

export interface JobDescription {
  /** Stored with each queued job. After a rename, jobs queued under the old name would never run. */
  name: string;
  /** What the owner reads on the system page: a key under `jobs` in `system.json`. */
  title: keyof Messages['system']['jobs'];
  on?: EventType[];
}

/** What queueing needs of a `Job`: its name, and the type of its payload. */
interface Queueable<Payload> {
  name: string;
  run: (deps: never, payload: Payload) => unknown;
}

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
  /** Runs before the other jobs that are waiting in its pool. */
  isUrgent?: boolean;
}

export function planned<Payload>({ name }: Queueable<Payload>, payload: Payload): PlannedJob {
  return { name, payload: payload ?? {} };
}

/** Jobs are rows, so one that is queued in a transaction runs only if that commits. */
export interface JobQueue {
  enqueue: <Payload>(
    db: Queryable,
    job: Queueable<Payload>,
    payload: Payload,
    options?: EnqueueOptions,
  ) => Promise<void>;
  enqueueAll: (db: Queryable, jobs: PlannedJob[]) => Promise<void>;
  /** Inserts a row and queues its jobs in one statement, or does neither if the row is there. */
  enqueueIfNew: (db: Queryable, insert: SQL, jobs: PlannedJob[]) => Promise<void>;
  /** Removes the waiting job that has this key. */
  cancel: (db: Queryable, key: string) => Promise<void>;
  /** The jobs that subscribe to an event. */
  subscribersOf: (event: DomainEvent) => PlannedJob[];
  /** A job's title, in the reader's language. */
  titleOf: (name: string) => string;
}

export function createJobQueue(jobs: JobDescription[]): JobQueue {
  const titles = new Map(jobs.map(({ name, title }) => [name, title]));
  return {
    enqueue,
    enqueueAll,
    enqueueIfNew,
    cancel,
    subscribersOf: ({ type, data }) =>
      jobs.filter(({ on }) => on?.includes(type)).map(({ name }) => ({ name, payload: data })),
    titleOf: (name) => say(`system.jobs.${titles.get(name) ?? 'other'}`),
  };
}

async function enqueue(
  db: Queryable,
  job: Queueable<never>,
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

async function cancel(db: Queryable, key: string): Promise<void> {
  await executePrepared(db, sql`select from graphile_worker.remove_job(${key})`);
}

function addJobs(jobs: PlannedJob[]): SQL {
  // The queue takes the lowest priority first.
  const rows = jobs.map(({ name, payload, isUrgent }) => ({
    name,
    payload,
    priority: isUrgent ? -1 : 0,
  }));
  return sql`graphile_worker.add_jobs(array(
    select row(name, payload, null, null, null, null, priority, null)::graphile_worker.job_spec
    from json_to_recordset(${JSON.stringify(rows)}) as job (name text, payload json, priority smallint)))`;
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

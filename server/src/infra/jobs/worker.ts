import {
  type CronItem,
  Logger as WorkerLogger,
  parseCronItems,
  run,
  type Task,
  type WorkerEvents,
  type WorkerPool,
} from 'graphile-worker';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { groupBy } from '../collections';
import type { Deps } from '../deps';
import { withoutQueryParameters } from '../errors';
import { publish } from '../events/publish';
import type { Logger } from '../log';
import { lostAccountOf } from '../stripe/client';
import { freeDeadJobs } from './free-dead-jobs';
import type { AnyJob, Pool } from './job';

interface PoolOptions {
  slots: number;
  /** Fetches jobs in one query for all slots, so that idle slots cost nothing. It ignores lanes. */
  fetchesInBatches?: boolean;
}

const POOLS: Record<Pool, PoolOptions> = {
  sales: { slots: 6 },
  background: { slots: 3 },
  mail: { slots: 3 },
  // A delivery mostly waits for someone else's server, and holds no connection meanwhile.
  webhooks: { slots: 250, fetchesInBatches: true },
};

const RESTART_MS = 1000;
/** After losing the database, the queue sometimes never finishes stopping. */
const BROKEN_STOP_MS = 3000;

export interface Worker {
  /** Lets running jobs finish first. */
  stop: () => Promise<void>;
}

/** The pools from one start until they are stopped, or lose the database. */
interface Run {
  /** Lets running jobs finish first, unless `giveUp` settles before they do. */
  stop: (giveUp?: Promise<unknown>) => Promise<void>;
  /** Settles when the run cannot continue. */
  broken: Promise<unknown>;
}

interface RunningPool {
  /** The name under which the queue locks this pool's jobs. */
  id: string;
  stop: () => Promise<unknown>;
  broken: Promise<unknown>;
}

/**
 * Runs jobs until it is stopped. After a lost connection, the queue may hold jobs locked for a pool
 * that never received them. So the pools restart under new ids, which frees those jobs.
 */
export async function startWorker(deps: Deps, database: pg.Pool, jobs: AnyJob[]): Promise<Worker> {
  const start = (): Promise<Run> => startRun(deps, database, jobs);
  let current: Run | undefined = await start();
  const stopping = new AbortController();
  const stopped = once(stopping.signal, 'abort');
  const warn = (err: unknown): undefined => void deps.log.warn({ err }, 'Restarting the worker');

  async function supervise(): Promise<void> {
    while (current || !stopping.signal.aborted) {
      await Promise.race([current?.broken.catch(warn), stopped]);
      await current?.stop(stopping.signal.aborted ? undefined : pause(BROKEN_STOP_MS));
      await Promise.race([pause(RESTART_MS), stopped]);
      current = stopping.signal.aborted ? undefined : await start().catch(warn);
    }
  }
  const supervising = supervise();
  return {
    stop() {
      stopping.abort();
      return supervising;
    },
  };
}

function pause(milliseconds: number): Promise<void> {
  return sleep(milliseconds, undefined, { ref: false });
}

async function startRun(deps: Deps, database: pg.Pool, jobs: AnyJob[]): Promise<Run> {
  // Together, because until all have started, no lock shows other workers that they are alive.
  const started = await Promise.allSettled(
    [...groupBy(jobs, ({ pool }) => pool ?? 'sales')].map(([name, own]) =>
      startPool(deps, database, own, POOLS[name]),
    ),
  );
  const pools = started.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
  const stopPools = (): Promise<unknown> => Promise.all(pools.map((pool) => pool.stop()));
  const failure = started.find((each) => each.status === 'rejected');
  if (failure) {
    await Promise.race([stopPools(), pause(BROKEN_STOP_MS)]);
    throw failure.reason;
  }

  const ending = new AbortController();
  const watching = freeDeadJobs(
    database,
    pools.map(({ id }) => id),
    ending.signal,
  );
  return {
    broken: Promise.race([watching, ...pools.map(({ broken }) => broken)]),
    async stop(giveUp) {
      const finished = stopPools();
      await Promise.race([finished, giveUp ?? finished]);
      ending.abort();
      await Promise.allSettled([watching]);
    },
  };
}

async function startPool(
  deps: Deps,
  database: pg.Pool,
  jobs: AnyJob[],
  { slots, fetchesInBatches }: PoolOptions,
): Promise<RunningPool> {
  let id = '';
  const events = new EventEmitter() as WorkerEvents;
  events.on('pool:create', ({ workerPool }) => (id = workerPool.id));
  events.on('job:complete', ({ worker, job }) => {
    if (job.job_queue_id !== null) lookAgainSoon(worker.workerPool);
  });
  const runner = await run({
    pgPool: database,
    concurrency: slots,
    events,
    noHandleSignals: true,
    logger: workerLogger(deps.log),
    taskList: Object.fromEntries(jobs.map((job) => [job.name, toTask(deps, job)])),
    parsedCronItems: parseCronItems(jobs.flatMap(toSchedule)),
    preset: {
      worker: {
        // The queue notices that it could not release a job, and stops, only in batch mode.
        completeJobBatchDelay: 0,
        failJobBatchDelay: 0,
        // Every new job wakes every pool. The delay limits how often that costs this one a query.
        ...(fetchesInBatches && { localQueue: { size: slots, refetchDelay: { durationMs: 100 } } }),
      },
    },
  });
  return {
    id,
    stop: () => Promise.allSettled([runner.stop(), runner.promise]),
    // Caught here, as nothing else listens until every pool has started.
    broken: Promise.race([once(events, 'stop'), runner.promise]).catch((err: unknown) =>
      deps.log.warn({ err }, 'A pool of jobs stopped'),
    ),
  };
}

/**
 * A worker asks for its next job before the last one's lane has been unlocked. It would then sleep
 * for two seconds, though the lane's next job is waiting.
 */
function lookAgainSoon(workerPool: WorkerPool): void {
  function nudge(): void {
    try {
      workerPool.nudge(1);
    } catch {
      // It throws if the pool has begun to stop in the meantime, which would end the process.
    }
  }
  for (const delayMs of [10, 60, 300]) setTimeout(nudge, delayMs).unref();
}

function toSchedule({ name, schedule }: AnyJob): CronItem[] {
  return schedule ? [{ task: name, match: schedule, options: { maxAttempts: 3 } }] : [];
}

function toTask(deps: Deps, job: AnyJob): Task {
  return async (payload) => {
    try {
      // The payload's type was checked where the job was queued.
      await job.run(deps, payload as never);
    } catch (error) {
      const account = lostAccountOf(error);
      // The job that handles this event must not publish it again.
      if (!account || job.on?.includes('stripe.access_denied')) throw withoutQueryParameters(error);
      // A retry cannot help. If access returns, the sweepers and reconciliation catch up.
      deps.log.warn({ job: job.name, account }, 'Dropped a job for an account without access');
      await publish(deps, deps.db, { type: 'stripe.access_denied', data: { account } });
    }
  };
}

/** The queue reports each job that succeeds, which is worth reading only while debugging. */
export function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level: string, message: string) => {
    if (level === 'error') log.error(message);
    // The webhook pool has more slots than there are connections on purpose.
    else if (level === 'warning' && !message.includes('maxPoolSize')) log.warn(message);
    else log.debug(message);
  });
}

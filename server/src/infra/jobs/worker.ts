import {
  Logger as WorkerLogger,
  parseCronItems,
  run,
  type CronItem,
  type Task,
  type WorkerEvents,
  type WorkerPool,
} from 'graphile-worker';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import type { Deps } from '../deps';
import { withoutQueryParameters } from '../errors';
import type { Logger } from '../log';
import { freeDeadJobs } from './free-dead-jobs';
import type { Job } from './job';

/** Background jobs have slots of their own, so that however many run, no sale waits for one. */
const SLOTS = { urgent: 6, background: 3 };
const RESTART_MS = 1000;
/** After losing the database, the queue sometimes never finishes stopping. */
const BROKEN_STOP_MS = 3000;

export interface Worker {
  /** Lets running jobs finish first. */
  stop: () => Promise<void>;
}

interface Shift {
  /** Lets running jobs finish first, unless `giveUp` settles before they do. */
  stop: (giveUp?: Promise<unknown>) => Promise<void>;
  /** Settles when it can go on no longer. */
  broken: Promise<unknown>;
}

export async function startWorker(deps: Deps, pool: pg.Pool, jobs: Job<never>[]): Promise<Worker> {
  const urgent = jobs.filter(({ background }) => !background);
  const background = jobs.filter((job) => !urgent.includes(job));
  const crews = [
    await keepGoing(deps.log, () => startShift(deps, pool, urgent, SLOTS.urgent)),
    await keepGoing(deps.log, () => startShift(deps, pool, background, SLOTS.background)),
  ];
  return { stop: async () => void (await Promise.all(crews.map((crew) => crew.stop()))) };
}

/**
 * After a lost connection, jobs may be locked in a shift's name that it knows nothing of. So it
 * makes way for one with a new name, and those are freed like a dead worker's.
 */
async function keepGoing(log: Logger, start: () => Promise<Shift>): Promise<Worker> {
  let shift: Shift | undefined = await start();
  const stopping = new AbortController();
  const stopped = once(stopping.signal, 'abort');
  const warn = (err: unknown): undefined => void log.warn({ err }, 'The worker starts again');

  async function supervise(): Promise<void> {
    while (shift || !stopping.signal.aborted) {
      await Promise.race([shift?.broken.catch(warn), stopped]);
      await shift?.stop(
        stopping.signal.aborted ? undefined : sleep(BROKEN_STOP_MS, undefined, { ref: false }),
      );
      await Promise.race([sleep(RESTART_MS, undefined, { ref: false }), stopped]);
      shift = stopping.signal.aborted ? undefined : await start().catch(warn);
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

async function startShift(
  deps: Deps,
  pool: pg.Pool,
  jobs: Job<never>[],
  concurrency: number,
): Promise<Shift> {
  let id = '';
  const events = new EventEmitter() as WorkerEvents;
  events.on('pool:create', ({ workerPool }) => (id = workerPool.id));
  events.on('job:complete', ({ worker, job }) => {
    if (job.job_queue_id !== null) lookAgainSoon(worker.workerPool);
  });
  const runner = await run({
    pgPool: pool,
    concurrency,
    events,
    noHandleSignals: true,
    logger: workerLogger(deps.log),
    taskList: Object.fromEntries(jobs.map((job) => [job.name, toTask(deps, job)])),
    parsedCronItems: parseCronItems(jobs.flatMap(toSchedule)),
    // Only in batches does the queue notice that it could not release a job, and stop.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
  });

  const ending = new AbortController();
  const watching = freeDeadJobs(pool, id, ending.signal);
  return {
    broken: Promise.race([once(events, 'stop'), runner.promise, watching]),
    async stop(giveUp) {
      const finished = Promise.allSettled([runner.stop(), runner.promise]);
      await Promise.race([finished, giveUp ?? finished]);
      ending.abort();
      await Promise.allSettled([watching]);
    },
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

function toSchedule({ name, schedule }: Job<never>): CronItem[] {
  return schedule ? [{ task: name, match: schedule, options: { maxAttempts: 3 } }] : [];
}

function toTask(deps: Deps, job: Job<never>): Task {
  return async (payload) => {
    try {
      // The payload's type was checked where the job was queued.
      await job.run(deps, payload as never);
    } catch (error) {
      throw withoutQueryParameters(error);
    }
  };
}

/** The queue reports each job that succeeds, which is worth reading only while debugging. */
export function workerLogger(log: Logger): WorkerLogger {
  return new WorkerLogger(() => (level: string, message: string) => {
    if (level === 'error') log.error(message);
    else if (level === 'warning') log.warn(message);
    else log.debug(message);
  });
}

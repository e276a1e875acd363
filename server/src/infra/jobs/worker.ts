import {
  Logger as WorkerLogger,
  parseCronItems,
  run,
  type CronItem,
  type Runner,
  type Task,
  type WorkerEvents,
  type WorkerPool,
} from 'graphile-worker';
import { EventEmitter } from 'node:events';
import type pg from 'pg';
import type { Deps } from '../deps';
import { withoutQueryParameters } from '../errors';
import type { Logger } from '../log';
import { freeDeadJobs } from './free-dead-jobs';
import type { Job } from './job';

/** Background jobs have slots of their own, so that however many run, no sale waits for one. */
const SLOTS = { urgent: 6, background: 3 };

export interface Worker {
  /** Lets running jobs finish first. */
  stop: () => Promise<void>;
}

export async function startWorker(deps: Deps, pool: pg.Pool, jobs: Job<never>[]): Promise<Worker> {
  const ids: string[] = [];
  const start = (own: Job<never>[], concurrency: number): Promise<Runner> => {
    const events = new EventEmitter() as WorkerEvents;
    events.on('pool:create', ({ workerPool }) => ids.push(workerPool.id));
    events.on('job:complete', ({ worker, job }) => {
      if (job.job_queue_id !== null) lookAgainSoon(worker.workerPool);
    });
    return run({
      pgPool: pool,
      concurrency,
      events,
      noHandleSignals: true,
      logger: workerLogger(deps.log),
      taskList: Object.fromEntries(own.map((job) => [job.name, toTask(deps, job)])),
      parsedCronItems: parseCronItems(own.flatMap(toSchedule)),
    });
  };
  const runners = [
    await start(
      jobs.filter(({ background }) => !background),
      SLOTS.urgent,
    ),
    await start(
      jobs.filter(({ background }) => background),
      SLOTS.background,
    ),
  ];

  const stopping = new AbortController();
  const watching = freeDeadJobs(pool, ids, deps.log, stopping.signal);
  return {
    async stop() {
      await Promise.allSettled(runners.map((runner) => runner.stop()));
      stopping.abort();
      await watching;
    },
  };
}

/**
 * A worker asks for its next job before the last one's lane has been unlocked. It would then sleep
 * for two seconds, though the lane's next job is waiting.
 */
function lookAgainSoon(workerPool: WorkerPool): void {
  for (const delayMs of [10, 60, 300]) setTimeout(() => workerPool.nudge(1), delayMs).unref();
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

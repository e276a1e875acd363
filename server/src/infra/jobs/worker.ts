import {
  Logger as WorkerLogger,
  parseCronItems,
  run,
  type Runner,
  type Task,
} from 'graphile-worker';
import type pg from 'pg';
import type { Deps } from '../deps';
import { withoutQueryParameters } from '../errors';
import type { Logger } from '../log';
import type { Job } from './job';
import { priorityOf } from './queue';

export function startWorker(deps: Deps, pool: pg.Pool, jobs: Job<never>[]): Promise<Runner> {
  const schedules = jobs.flatMap((job) =>
    job.schedule
      ? [
          {
            task: job.name,
            match: job.schedule,
            options: { maxAttempts: 3, priority: priorityOf(job) },
          },
        ]
      : [],
  );
  return run({
    pgPool: pool,
    concurrency: 6,
    noHandleSignals: true,
    logger: workerLogger(deps.log),
    taskList: Object.fromEntries(jobs.map((job) => [job.name, toTask(deps, job)])),
    parsedCronItems: parseCronItems(schedules),
  });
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

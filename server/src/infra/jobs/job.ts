import type { Deps } from '../deps';
import type { EventType, EventTypeWith } from '../events/domain-events';
import type { JobDescription } from './queue';

/** Each pool has its own worker slots, so that a backlog in one never delays another. */
export type Pool = 'sales' | 'background' | 'mail' | 'webhooks';

/** Work that runs later. A job is retried until it succeeds, so it must be safe to run twice. */
export interface Job<Payload = void> extends JobDescription {
  run: (deps: Deps, payload: Payload) => Promise<unknown>;
  /** Queues the job, with the event's data as its payload, whenever one of these is published. */
  on?: EventTypeWith<Payload>[];
  /** Queues the job at these times: a cron expression, in UTC. */
  schedule?: string;
  /** `sales` by default. Long work belongs in `background`, and should run in slices. */
  pool?: Pool;
}

/** A job whose payload does not matter, as in a list of jobs. */
export type AnyJob = Omit<Job<never>, 'on'> & { on?: EventType[] };

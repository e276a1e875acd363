import type { Deps } from '../deps';

/**
 * Something that happened, which later features may care about. It is how an earlier feature
 * reaches a later one without importing it.
 */
export interface AppEvent<Payload> {
  name: string;
  /** Never set: it only carries the payload's type. */
  payload?: (payload: Payload) => void;
}

/** Work for the worker. It is retried until it succeeds, so it must be safe to run twice. */
export interface Job<Payload = void> {
  /** Stored with each queued job, so renaming it strands those. */
  name: string;
  run: (deps: Deps, payload: Payload) => Promise<unknown>;
  /** Queues the job whenever this event is published. */
  on?: AppEvent<Payload>;
  /** Queues the job at these times: a cron expression, in UTC. */
  schedule?: string;
  /** Runs in slots of its own, where it cannot delay a sale. Long work should come in slices. */
  background?: boolean;
}

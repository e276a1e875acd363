import type { Router } from 'express';
import type { Transaction } from './db/database';
import type { Deps } from './deps';
import type { WebhookReaders } from './events/publish';
import type { Handlers, User } from './http/handler';
import type { WriteWatcher } from './http/watch-writes';
import type { AnyJob } from './jobs/job';
import type { Reading } from './metrics';
import type { StripeEventHandlers } from './stripe/inbox';

/** Everything that a feature plugs into the application. */
export interface Feature {
  routes?: Partial<Handlers>;
  /** Mounts handlers that are not declared routes, such as scripts. They run before the pages. */
  mount?: (deps: Deps, router: Router) => void;
  jobs?: AnyJob[];
  stripeEvents?: StripeEventHandlers;
  /** Loads the outgoing webhook payloads for the events that the feature publishes. */
  webhookReaders?: Partial<WebhookReaders>;
  /**
   * Observes every change that the owner or a shop's member makes, through any feature's routes.
   */
  watchWrites?: WriteWatcher;
  readings?: Reading[];
  personalData?: PersonalData;
  /** Re-encrypts the feature's secrets with the current `AUTH_SECRET`. Returns the rows changed. */
  reseal?: (deps: Deps, oldSecret: string) => Promise<number>;
}

/** Exports and erases the personal data that a feature stores. */
export interface PersonalData {
  /** Returns the feature's sections of the user's data export, by name. */
  export?: (deps: Deps, user: User) => Promise<Record<string, unknown>>;
  /** Fetches what `erase` depends on from other services, before its transaction starts. */
  beforeErase?: (deps: Deps, user: User) => Promise<void>;
  /**
   * Runs inside the transaction that deletes an account. Throw an `AppError` to block the deletion.
   */
  erase?: (deps: Deps, tx: Transaction, user: User) => Promise<void>;
}

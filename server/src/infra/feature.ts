import type { Router } from 'express';
import type { Transaction } from './db/database';
import type { Deps } from './deps';
import type { WebhookReaders } from './events/publish';
import type { Handlers, User } from './http/handler';
import type { WriteWatcher } from './http/watch-writes';
import type { AnyJob } from './jobs/job';
import type { Reading } from './metrics';
import type { StripeEventHandlers } from './stripe/inbox';

/** All that a feature plugs into the application. */
export interface Feature {
  routes?: Partial<Handlers>;
  /** For what is no declared route, such as a script. It comes before the pages. */
  mount?: (deps: Deps, router: Router) => void;
  jobs?: AnyJob[];
  stripeEvents?: StripeEventHandlers;
  /** The data of the outgoing webhooks for the events that it publishes. */
  webhookReaders?: Partial<WebhookReaders>;
  /** Sees each change that the owner or a shop's member makes, through any feature's routes. */
  watchWrites?: WriteWatcher;
  readings?: Reading[];
  personalData?: PersonalData;
  /** Encrypts under today's `AUTH_SECRET` what it kept under another. Answers how many rows. */
  reseal?: (deps: Deps, oldSecret: string) => Promise<number>;
}

/** What a feature keeps about a person. */
export interface PersonalData {
  /** Its sections of the person's export, by name. */
  export?: (deps: Deps, user: User) => Promise<Record<string, unknown>>;
  /** Part of the one transaction that deletes an account. It throws an `AppError` to refuse. */
  erase?: (deps: Deps, tx: Transaction, user: User) => Promise<void>;
}

import type { ConnectMode } from '@markethall/shared';
import type pg from 'pg';
import type Stripe from 'stripe';
import type { AssistantSettings, Installation, WebhookReach } from './config/app-settings';
import type { Database, Queryable } from './db/database';
import type { DomainEvent } from './events/domain-events';
import type { JobQueue } from './jobs/queue';
import type { Logger } from './log';
import type { Mailer } from './mail/mailer';
import type { Network } from './net/network';
import type { PasswordHasher } from './passwords';
import type { Pauses } from './pauses';
import type { RateLimiter } from './rate-limiter';
import type { Storage } from './storage/storage';

/** The application's dependencies. A function that needs only the database takes that instead. */
export interface Deps {
  db: Database;
  /**
   * One connection apart from `db`, for a transaction to read its rows as they were before it
   * changed them. Transactions that each waited for a second connection of `db` could use them all.
   */
  committed: Database;
  stripe: Stripe;
  jobs: JobQueue;
  /** Call `publish` instead of using this directly. */
  queueWebhooks: (deps: Deps, db: Queryable, events: DomainEvent[]) => Promise<void>;
  storage: Storage;
  /** The network that imports fetch pictures from. Null if fetching is disabled. */
  pictureNetwork: Network | null;
  webhookReach: WebhookReach;
  /** Null if no assistant endpoint is configured. */
  assistant: AssistantSettings | null;
  /** Undefined if uploads are not scanned for viruses. */
  clamAvUrl: string | undefined;
  limiter: RateLimiter;
  /** Null if no mail server is configured. */
  mailer: Mailer | null;
  log: Logger;
  now: () => Date;
  pauses: Pauses;
  passwords: PasswordHasher;
  publicUrl: string;
  /** Signs expiring links and encrypts stored secrets. */
  secret: string;
  currency: string;
  connectMode: ConnectMode;
  shopsNeedVerifiedEmail: boolean;
  /** Used only for the sandbox banner. No behaviour may depend on it. */
  sandboxUrl: string | null;
  /** Used only for the go-live checks. It contains secrets. */
  installation: { settings: Installation; pool: pg.Pool };
}

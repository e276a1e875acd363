import type { ConnectMode } from '@markethall/shared';
import type Stripe from 'stripe';
import type { AssistantSettings, WebhookReach } from './config/app-settings';
import type { Database, Queryable } from './db/database';
import type { DomainEvent } from './events/domain-events';
import type { JobQueue } from './jobs/queue';
import type { Logger } from './log';
import type { Mailer } from './mail/mailer';
import type { Network } from './net/network';
import type { RateLimiter } from './rate-limiter';
import type { Storage } from './storage/storage';

/** The application's dependencies. A function that needs only the database takes that instead. */
export interface Deps {
  db: Database;
  stripe: Stripe;
  jobs: JobQueue;
  /** For `publish` alone. */
  queueWebhooks: (deps: Deps, db: Queryable, events: DomainEvent[]) => Promise<void>;
  storage: Storage;
  /** For pictures that an import names. Null where the owner has switched that off. */
  pictureNetwork: Network | null;
  webhookReach: WebhookReach;
  /** Null where the owner has set no endpoint for it. */
  assistant: AssistantSettings | null;
  /** Undefined where uploads are not scanned. */
  clamAvUrl: string | undefined;
  limiter: RateLimiter;
  /** Null where no mail server is set. */
  mailer: Mailer | null;
  log: Logger;
  now: () => Date;
  publicUrl: string;
  /** Signs links that expire, and encrypts what must be read again. */
  secret: string;
  currency: string;
  connectMode: ConnectMode;
  shopsNeedVerifiedEmail: boolean;
  /** For the banner alone. Nothing may behave differently because of it. */
  sandboxUrl: string | null;
}

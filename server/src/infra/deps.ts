import type { ConnectMode } from '@markethall/shared';
import type Stripe from 'stripe';
import type { AssistantSettings, WebhookReach } from './config/app-settings';
import type { Database } from './db/database';
import type { Errands } from './jobs/errands';
import type { JobQueue } from './jobs/queue';
import type { Logger } from './log';
import type { Mailer } from './mail/mailer';
import type { Network } from './net/network';
import type { RateLimiter } from './rate-limiter';
import type { Storage } from './storage/storage';

/** What a feature's functions work with. It is always their first argument. */
export interface Deps {
  db: Database;
  stripe: Stripe;
  jobs: JobQueue;
  errands: Errands;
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

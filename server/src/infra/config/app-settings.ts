import type { ConnectMode } from '@markethall/shared';
import type { Network } from '../net/network';

export type WebhookDestination = 'platform' | 'connect' | 'thin';

export interface StripeSettings {
  secretKey: string;
  webhookSecrets: Record<WebhookDestination, string>;
}

export interface S3Settings {
  /** Without a trailing slash. */
  bucketUrl: string;
  bucket: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

export type MailSettings = { smtpUrl: string; from: string } | { outboxUrl: string; key: string };

/** An endpoint that is compatible with OpenAI's Chat Completions API. */
export interface AssistantSettings {
  url: string;
  model: string;
  apiKey: string | undefined;
  /** The maximum number of questions and drafts per day, across all users. */
  dailyLimit: number;
}

/** The sandbox's URLs. Only start-up and the banner read them. */
export interface SandboxAddress {
  /** The URL that this process uses. */
  apiUrl: string;
  /** The URL that browsers use. */
  publicUrl: string;
}

/** The application's settings, after start-up has filled in whatever was not configured. */
export interface AppSettings {
  /** An origin, without a trailing slash. */
  publicUrl: string;
  databaseUrl: string;
  /** An absolute path. */
  dataDir: string;
  /** If null, files are stored in `dataDir`. */
  s3: S3Settings | null;
  pictureNetwork: Network | null;
  webhookReach: WebhookReach;
  assistant: AssistantSettings | null;
  /** If null, no email is sent. */
  mail: MailSettings | null;
  authSecret: string;
  /** The database may be shared with other servers, but the auth secret is in `dataDir`. */
  hasUnsharedSecret: boolean;
  /** Values that are still encrypted with this secret are re-encrypted at start-up. */
  oldAuthSecret: string | undefined;
  clamAvUrl: string | undefined;
  breachedPasswordsUrl: string | undefined;
  stripe: StripeSettings;
  sandbox: SandboxAddress | null;
  /** False for the built-in sandbox, which is given its webhook destinations at start-up. */
  needsWebhookSetUp: boolean;
  /**
   * These two cannot change after the first start. Undefined means the stored value or the default.
   */
  currency: string | undefined;
  connectMode: ConnectMode | undefined;
  owner: { email: string; password: string } | null;
  shopsNeedVerifiedEmail: boolean;
  rateLimits: boolean;
  /** The number of reverse proxies whose X-Forwarded-For entries are trusted. */
  trustedProxies: number;
  /** False if other processes run the background jobs. */
  runsJobs: boolean;
  metricsToken: string | undefined;
}

/** The settings that the go-live checks examine. */
export type Installation = Omit<AppSettings, 'databaseUrl' | 'authSecret'>;

/** The destinations that outgoing webhooks are allowed to reach. */
export interface WebhookReach {
  network: Network;
  allowsPlainHttp: boolean;
}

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

/** An endpoint that speaks OpenAI's chat completions. */
export interface AssistantSettings {
  url: string;
  model: string;
  apiKey: string | undefined;
  /** Questions and drafts a day, of everyone together. */
  dailyLimit: number;
}

/** Where the sandbox is. Only start-up and the banner read this. */
export interface SandboxAddress {
  /** As this process reaches it. */
  apiUrl: string;
  /** As a browser reaches it. */
  publicUrl: string;
}

/** What the application runs on, once start-up has filled in whatever was not configured. */
export interface AppSettings {
  /** An origin, without a trailing slash. */
  publicUrl: string;
  databaseUrl: string;
  /** An absolute path. */
  dataDir: string;
  /** Without it, files are kept in `dataDir`. */
  s3: S3Settings | null;
  pictureNetwork: Network | null;
  webhookReach: WebhookReach;
  assistant: AssistantSettings | null;
  /** Without it, no mail is sent. */
  mail: MailSettings | null;
  authSecret: string;
  /** What is still encrypted under it is encrypted anew at start. */
  oldAuthSecret: string | undefined;
  clamAvUrl: string | undefined;
  breachedPasswordsUrl: string | undefined;
  stripe: StripeSettings;
  sandbox: SandboxAddress | null;
  /** These two are fixed at first start; undefined means "as stored, or the default". */
  currency: string | undefined;
  connectMode: ConnectMode | undefined;
  owner: { email: string; password: string } | null;
  shopsNeedVerifiedEmail: boolean;
  rateLimits: boolean;
  /** How many reverse proxies stand in front, and may name the caller's address. */
  trustedProxies: number;
  /** False where other processes run the jobs. */
  runsJobs: boolean;
  metricsToken: string | undefined;
}

/** Where sellers' webhooks may go. */
export interface WebhookReach {
  network: Network;
  allowsPlainHttp: boolean;
}

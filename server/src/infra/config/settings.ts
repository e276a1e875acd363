import { resolve } from 'node:path';
import { PUBLIC_NETWORK, WHOLE_NETWORK } from '../net/network';
import { StartupError } from '../startup-error';
import { defaultPublicUrl, LOCALHOST } from './addresses';
import type { AppSettings, AssistantSettings, MailSettings, S3Settings } from './app-settings';
import type { Environment } from './environment';
import { type Payments, paymentsOf } from './payments';
import { variablesSchema, type Variables } from './variables';

/** The settings as the operator gave them. Start-up fills in the rest to produce `AppSettings`. */
export interface Settings extends Omit<
  AppSettings,
  'databaseUrl' | 'authSecret' | 'stripe' | 'sandbox'
> {
  /** Undefined means every interface. */
  host: string | undefined;
  port: number;
  databaseUrl: string | undefined;
  authSecret: string | undefined;
  payments: Payments;
  demo: boolean;
  logLevel: string;
  /** How long the server keeps serving after a stop signal, while its health check fails. */
  shutdownDelayMs: number;
}

/** Resolves relative paths from `folder`. Throws a `StartupError` for the first invalid setting. */
export function parseSettings(environment: Environment, folder: string): Settings {
  const variables = parseVariables(environment);
  const { PORT: port, STRIPE_SECRET_KEY: key } = variables;
  // The demo's passwords are public, so sandbox mode listens only on loopback by default.
  const host = variables.HOST ?? (key ? undefined : LOCALHOST);
  const publicUrl = variables.PUBLIC_URL ?? defaultPublicUrl(host, port);

  if (key && variables.DEMO === '1') {
    throw new StartupError(
      'DEMO=1 works only with the sandbox. Remove either DEMO or STRIPE_SECRET_KEY.',
    );
  }
  return {
    host,
    port,
    publicUrl,
    dataDir: resolve(folder, variables.DATA_DIR),
    databaseUrl: variables.DATABASE_URL,
    s3: s3Settings(variables),
    pictureNetwork: variables.IMPORT_PICTURES === 'on' ? PUBLIC_NETWORK : null,
    webhookReach:
      variables.WEBHOOK_ALLOW_PRIVATE === '1'
        ? { network: WHOLE_NETWORK, allowsPlainHttp: true }
        : { network: PUBLIC_NETWORK, allowsPlainHttp: false },
    assistant: assistantSettings(variables),
    mail: smtpSettings(variables),
    // Without an SMTP server nobody could verify their email address, so nobody could sell.
    shopsNeedVerifiedEmail: Boolean(key && !variables.SANDBOX_URL && variables.SMTP_URL),
    authSecret: variables.AUTH_SECRET,
    hasUnsharedSecret: Boolean(variables.DATABASE_URL && !variables.AUTH_SECRET),
    oldAuthSecret: variables.OLD_AUTH_SECRET,
    clamAvUrl: variables.CLAMAV_URL,
    breachedPasswordsUrl: variables.BREACHED_PASSWORDS_URL,
    payments: paymentsOf(variables, publicUrl, folder),
    needsWebhookSetUp: Boolean(key),
    demo: !key && variables.DEMO !== '0',
    owner: ownerOf(variables),
    currency: variables.CURRENCY,
    connectMode: variables.CONNECT_MODE,
    rateLimits: variables.RATE_LIMITS === 'on',
    trustedProxies: variables.TRUSTED_PROXIES,
    runsJobs: variables.WORKER === 'on',
    metricsToken: variables.METRICS_TOKEN,
    logLevel: variables.LOG_LEVEL,
    shutdownDelayMs: variables.SHUTDOWN_DELAY * 1000,
  };
}

export function parseVariables(environment: Environment): Variables {
  const given = Object.entries(environment).filter(([, value]) => value);
  const result = variablesSchema.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const [firstProblem] = result.error.issues.map(
    ({ path, message }) => `${path.join()} ${message}.`,
  );
  throw new StartupError(firstProblem);
}

function s3Settings(variables: Variables): S3Settings | null {
  const { S3_BUCKET: bucket, S3_ENDPOINT: endpoint, S3_REGION: region } = variables;
  const { S3_ACCESS_KEY_ID: accessKeyId, S3_SECRET_ACCESS_KEY: secretAccessKey } = variables;
  if (!bucket && !endpoint && !accessKeyId && !secretAccessKey) return null;
  if (!bucket || !accessKeyId || !secretAccessKey) {
    throw new StartupError(
      'S3_BUCKET, S3_ACCESS_KEY_ID and S3_SECRET_ACCESS_KEY must be set together.',
    );
  }
  const bucketUrl = `${endpoint ?? `https://s3.${region}.amazonaws.com`}/${bucket}`;
  return { bucketUrl, bucket, region, accessKeyId, secretAccessKey };
}

function smtpSettings({ SMTP_URL: smtpUrl, MAIL_FROM: from }: Variables): MailSettings | null {
  if (smtpUrl && from) return { smtpUrl, from };
  if (!smtpUrl && !from) return null;
  throw new StartupError('SMTP_URL and MAIL_FROM must be set together.');
}

function assistantSettings(variables: Variables): AssistantSettings | null {
  const { ASSISTANT_URL: url, ASSISTANT_MODEL: model, ASSISTANT_API_KEY: apiKey } = variables;
  if (url && model) return { url, model, apiKey, dailyLimit: variables.ASSISTANT_DAILY_LIMIT };
  if (!url && !model && !apiKey) return null;
  throw new StartupError('ASSISTANT_URL and ASSISTANT_MODEL must be set together.');
}

function ownerOf({ OWNER_EMAIL: email, OWNER_PASSWORD: password }: Variables): Settings['owner'] {
  if (email && password) return { email, password };
  if (!email && !password) return null;
  throw new StartupError('OWNER_EMAIL and OWNER_PASSWORD must be set together.');
}

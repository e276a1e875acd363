import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { PUBLIC_NETWORK, WHOLE_NETWORK } from '../net/network';
import { StartupError } from '../startup-error';
import { secretSettingOf } from '../stripe/destinations';
import { defaultPublicUrl, IPV4_LOOPBACK, localOrigin, LOCALHOST } from './addresses';
import type {
  AppSettings,
  AssistantSettings,
  MailSettings,
  S3Settings,
  SandboxAddress,
  StripeSettings,
  WebhookDestination,
} from './app-settings';
import type { Environment } from './environment';
import { variablesSchema, type Variables } from './variables';

export interface SandboxSettings extends SandboxAddress {
  host: string;
  port: number;
  trafficLog: string | undefined;
}

/** What the operator asked for. Start-up supplies the rest, which makes it `AppSettings`. */
export interface Settings extends Omit<
  AppSettings,
  'databaseUrl' | 'authSecret' | 'stripe' | 'sandbox'
> {
  /** Undefined means every interface. */
  host: string | undefined;
  port: number;
  databaseUrl: string | undefined;
  authSecret: string | undefined;
  payments:
    { stripe: StripeSettings; standIn: SandboxAddress | null } | { sandbox: SandboxSettings };
  demo: boolean;
  logLevel: string;
  /** How long it goes on serving, though no longer ready, once it is told to stop. */
  shutdownDelayMs: number;
}

/** Relative paths start from `folder`. The first fault is thrown, as one sentence. */
export function parseSettings(environment: Environment, folder: string): Settings {
  const variables = parseVariables(environment);
  const { PORT: port, STRIPE_SECRET_KEY: key } = variables;
  // The demo's passwords are public, so the sandbox stays on this machine unless told otherwise.
  const host = variables.HOST ?? (key ? undefined : LOCALHOST);
  const publicUrl = variables.PUBLIC_URL ?? defaultPublicUrl(host, port);

  const standIn = standInOf(variables);
  if (key?.includes('_live_')) checkFitForLive(variables, publicUrl);
  if (key && variables.DEMO === '1') {
    throw new StartupError('DEMO=1 needs the sandbox: remove either it or STRIPE_SECRET_KEY.');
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
    // Without a mail server no address can be verified, and no one could ever sell.
    shopsNeedVerifiedEmail: Boolean(key && !standIn && variables.SMTP_URL),
    authSecret: variables.AUTH_SECRET,
    payments: key
      ? { stripe: stripeSettings(key, variables), standIn }
      : { sandbox: sandboxSettings(variables, publicUrl, folder) },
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
  const [sentence] = result.error.issues.map(({ path, message }) => `${path.join()} ${message}.`);
  throw new StartupError(sentence);
}

function checkFitForLive(variables: Variables, publicUrl: string): void {
  if (!publicUrl.startsWith('https:')) {
    throw new StartupError('With a live Stripe key, PUBLIC_URL must start with https://.');
  }
  if (variables.RATE_LIMITS === 'off') {
    throw new StartupError('With a live Stripe key, RATE_LIMITS must be on.');
  }
  if (variables.OWNER_PASSWORD?.toLowerCase().includes('markethall')) {
    throw new StartupError("With a live Stripe key, OWNER_PASSWORD must not be like the demo's.");
  }
}

/** A sandbox that runs by itself, so that several processes can share it. */
export function standInOf(variables: Variables): SandboxAddress | null {
  const { SANDBOX_URL: apiUrl, SANDBOX_PUBLIC_URL: publicUrl, STRIPE_SECRET_KEY: key } = variables;
  if (!apiUrl) return null;
  if (key !== 'sk_test_sandbox') {
    throw new StartupError('SANDBOX_URL needs STRIPE_SECRET_KEY=sk_test_sandbox.');
  }
  return { apiUrl, publicUrl: publicUrl ?? apiUrl };
}

function stripeSettings(secretKey: string, variables: Variables): StripeSettings {
  function secretOf(destination: WebhookDestination): string {
    const name = secretSettingOf(destination);
    const secret = variables[name];
    if (!secret) {
      throw new StartupError(
        `${name} must be set when STRIPE_SECRET_KEY is: "markethall stripe-setup" prints it.`,
      );
    }
    return secret;
  }
  return {
    secretKey,
    webhookSecrets: {
      platform: secretOf('platform'),
      connect: secretOf('connect'),
      thin: secretOf('thin'),
    },
  };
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

function sandboxSettings(variables: Variables, publicUrl: string, folder: string): SandboxSettings {
  const { HOST = LOCALHOST, PORT, SANDBOX_PORT: port = PORT + 1, SANDBOX_TRAFFIC_LOG } = variables;
  if (port === PORT || port > 65_535) {
    throw new StartupError('SANDBOX_PORT must be set to a port other than PORT.');
  }
  if (isIPv6(HOST) && HOST !== '::') {
    throw new StartupError('With the sandbox, HOST must be localhost, :: or an IPv4 address.');
  }

  const apiUrl = localOrigin(HOST, port);
  // The sandbox has one address, so its links must not depend on what localhost resolves to.
  const { hostname } = new URL(publicUrl);
  const isLocal = [LOCALHOST, '[::1]'].includes(hostname);
  return {
    host: HOST === LOCALHOST ? IPV4_LOOPBACK : HOST,
    port,
    apiUrl,
    publicUrl: variables.SANDBOX_PUBLIC_URL ?? (isLocal ? apiUrl : `http://${hostname}:${port}`),
    trafficLog: SANDBOX_TRAFFIC_LOG && resolve(folder, SANDBOX_TRAFFIC_LOG),
  };
}

function ownerOf({ OWNER_EMAIL: email, OWNER_PASSWORD: password }: Variables): Settings['owner'] {
  if (email && password) return { email, password };
  if (!email && !password) return null;
  throw new StartupError('OWNER_EMAIL and OWNER_PASSWORD must be set together.');
}

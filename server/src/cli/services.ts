import { join } from 'node:path';
import { SANDBOX_SECRET_KEY } from '../../sandbox/options';
import { localOrigin } from '../infra/config/addresses';
import type { AppSettings, WebhookDestination } from '../infra/config/app-settings';
import { readOrCreateSecret } from '../infra/config/secrets';
import type { Settings } from '../infra/config/settings';
import { startEmbeddedPostgres } from '../infra/embedded-postgres/index';
import { StartupError } from '../infra/startup-error';
import { DESTINATION_EVENTS, destinationUrl } from '../infra/stripe/destinations';
import type { Lifetime } from './lifetime';
import { startSandbox } from './sandbox-process';

/**
 * The web process's settings. They must be plain data, because `npm run dev` passes them as JSON.
 */
export type ServeSettings = AppSettings &
  Pick<Settings, 'host' | 'port' | 'demo' | 'logLevel' | 'shutdownDelayMs'>;

/**
 * Provides whatever is not configured: the database, the sandbox, the outbox and the auth secret.
 */
export async function startServices(
  settings: Settings,
  lifetime: Lifetime,
  sandboxArguments: string[],
): Promise<ServeSettings> {
  const [databaseUrl, payments, authSecret] = await Promise.all([
    settings.databaseUrl ?? provideDatabase(settings, lifetime),
    providePayments(settings, lifetime, sandboxArguments),
    settings.authSecret ?? readOrCreateSecret(settings.dataDir, 'auth'),
  ]);
  const outbox = payments.sandbox && {
    outboxUrl: `${payments.sandbox.apiUrl}/sandbox/mail`,
    key: SANDBOX_SECRET_KEY,
  };
  return { ...settings, ...payments, databaseUrl, authSecret, mail: settings.mail ?? outbox };
}

export async function provideDatabase({ dataDir }: Settings, lifetime: Lifetime): Promise<string> {
  console.log('Starting PostgreSQL…');
  const folder = join(dataDir, 'postgres');
  const password = await readOrCreateSecret(dataDir, 'postgres');
  const postgres = await startEmbeddedPostgres({ folder, password });
  dependOn(postgres, lifetime, `PostgreSQL stopped unexpectedly. Its log is in ${folder}.`);
  return postgres.url;
}

async function providePayments(
  { payments, dataDir, host, port, publicUrl }: Settings,
  lifetime: Lifetime,
  sandboxArguments: string[],
): Promise<Pick<AppSettings, 'stripe' | 'sandbox'>> {
  if ('stripe' in payments) return { stripe: payments.stripe, sandbox: payments.externalSandbox };

  console.log('Starting the payments sandbox…');
  const webhook = async (destination: WebhookDestination) => ({
    url: destinationUrl(localOrigin(host, port), destination),
    secret: `whsec_${await readOrCreateSecret(dataDir, `sandbox-webhook-${destination}`)}`,
    events: DESTINATION_EVENTS[destination],
  });
  const [platform, connect, thin] = await Promise.all([
    webhook('platform'),
    webhook('connect'),
    webhook('thin'),
  ]);
  const { apiUrl, ...options } = payments.sandbox;
  const sandbox = await startSandbox(sandboxArguments, {
    ...options,
    marketplaceUrl: publicUrl,
    stateDir: join(dataDir, 'sandbox'),
    webhooks: { platform, connect, thin },
  });
  dependOn(sandbox, lifetime, 'The sandbox stopped unexpectedly.');

  const webhookSecrets = { platform: platform.secret, connect: connect.secret, thin: thin.secret };
  return {
    stripe: { secretKey: SANDBOX_SECRET_KEY, webhookSecrets },
    sandbox: { apiUrl, publicUrl: options.publicUrl },
  };
}

function dependOn(
  service: { exited: Promise<unknown>; stop(): Promise<void> },
  lifetime: Lifetime,
  exitMessage: string,
): void {
  lifetime.onStop(() => service.stop());
  void service.exited.then(() => lifetime.end(new StartupError(exitMessage)));
}

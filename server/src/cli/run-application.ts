import { setTimeout as sleep } from 'node:timers/promises';
import { type Application, startApplication } from '../application';
import { createLogger } from '../infra/log';
import type { Lifetime } from './lifetime';
import type { ServeSettings } from './services';

export async function runApplication(
  settings: ServeSettings,
  lifetime: Lifetime,
): Promise<Application> {
  const log = createLogger(settings.logLevel);
  // A library that drops a promise while the database is away must not take the shop with it.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A failure went unhandled'));

  const application = await startApplication(settings, log);
  lifetime.onStop(() => application.stop());
  return application;
}

/** The last step of starting. Stopping undoes it first, and gives a load balancer time to notice. */
export function becomeReady(
  application: Application,
  { shutdownDelayMs }: ServeSettings,
  lifetime: Lifetime,
): void {
  application.enter('ready');
  lifetime.onStop(() => {
    application.enter('stopping');
    return sleep(shutdownDelayMs);
  }, shutdownDelayMs);
}

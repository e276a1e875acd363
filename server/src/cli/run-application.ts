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
  // Libraries leave rejections unhandled during a database outage, which must not crash the server.
  process.on('unhandledRejection', (err) => log.error({ err }, 'Unhandled promise rejection'));

  const application = await startApplication(settings, log);
  lifetime.onStop(() => application.stop());
  return application;
}

/**
 * Call this last, so that shutdown first fails the health check and lets a load balancer notice.
 */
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

import { createServer } from 'node:http';
import { localOrigin } from '../infra/config/addresses';
import type { Lifetime } from './lifetime';
import { drain, listen } from './listen';
import { becomeReady, runApplication } from './run-application';
import type { ServeSettings } from './services';

/** Runs only background jobs. Its port serves the health checks and metrics. */
export async function work(settings: ServeSettings, lifetime: Lifetime): Promise<void> {
  const { host, port } = settings;
  const application = await runApplication({ ...settings, runsJobs: true }, lifetime);
  const server = createServer(application.probes);
  const close = await listen(server, { host, port, setting: 'PORT' });
  lifetime.onStop(() => drain(server, close));
  becomeReady(application, settings, lifetime);
  console.log(`The worker is ready at ${localOrigin(host, port)}`);
}

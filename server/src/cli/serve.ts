import { createServer } from 'node:http';
import { join } from 'node:path';
import { seedDemo } from '../../demo';
import { startApplication } from '../application';
import { readMarketplace } from '../features/marketplace/queries';
import { localOrigin } from '../infra/config/addresses';
import { mountPages } from '../infra/http/pages';
import { createLogger } from '../infra/log';
import { DIST_DIR } from '../infra/paths';
import { banner } from './banner';
import type { Lifetime } from './lifetime';
import { drain, listen } from './listen';
import type { ServeSettings } from './services';

/** The API, the pages and the worker, on services that are already running. */
export async function serve(settings: ServeSettings, lifetime: Lifetime): Promise<void> {
  const { host, port, publicUrl, sandbox } = settings;

  const application = await startApplication(settings, createLogger(settings.logLevel));
  lifetime.onStop(() => application.stop());
  const { deps, http: app, live } = application;

  const server = createServer(app);
  const pages = await mountPages({ app, publicUrl, apiOrigin: localOrigin(host, port) });
  lifetime.onStop(() => pages.stop());
  live.serve(server, pages.hotReload);

  const close = await listen(server, { host, port, setting: 'PORT' });
  lifetime.onStop(() => drain(server, close));
  // An open socket would keep the server from draining.
  lifetime.onStop(() => live.stop());

  if (settings.demo && sandbox) {
    await seedDemo(deps, {
      sandboxUrl: sandbox.apiUrl,
      picturesDir: join(DIST_DIR, 'demo-pictures'),
      onProgress: (text) => console.log(text),
    });
  }
  const marketplace = await readMarketplace(deps);
  application.markReady();
  console.log(banner(marketplace, settings));
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { seedDemo } from '../../demo';
import { IPV4_LOOPBACK, localOrigin } from '../infra/config/addresses';
import { createHttpServer } from '../infra/http/create-server';
import { mountPages } from '../infra/http/pages';
import { DIST_DIR } from '../infra/paths';
import { readMarketplace } from '../modules/core';
import { banner } from './banner';
import type { Lifetime } from './lifetime';
import { drain, listen } from './listen';
import { becomeReady, runApplication } from './run-application';
import type { ServeSettings } from './services';

/** Starts the API, the pages and the worker. The services that they need must be running. */
export async function serve(settings: ServeSettings, lifetime: Lifetime): Promise<void> {
  const { host, port, publicUrl, sandbox } = settings;
  const application = await runApplication(settings, lifetime);
  const { deps, http: app, live } = application;

  // Server rendering calls the API on a private port, which stays open while the public one drains.
  const internal = createServer(app).listen(0, IPV4_LOOPBACK);
  await once(internal, 'listening');
  lifetime.onStop(() => internal.close());
  const pages = await mountPages({
    app,
    publicUrl,
    ownOrigin: localOrigin(host, port),
    apiOrigin: localOrigin(IPV4_LOOPBACK, (internal.address() as AddressInfo).port),
  });
  lifetime.onStop(() => pages.stop());

  const server = createHttpServer(app);
  live.serve(server, pages.hotReload);
  const close = await listen(server, { host, port, setting: 'PORT' });
  lifetime.onStop(() => drain(server, close));
  // An open WebSocket would stop the server from draining.
  lifetime.onStop(() => live.stop());

  if (settings.demo && sandbox) {
    await seedDemo(deps, {
      sandboxUrl: sandbox.apiUrl,
      picturesDir: join(DIST_DIR, 'demo-pictures'),
      onProgress: (text) => console.log(text),
    });
  }
  const marketplace = await readMarketplace(deps);
  becomeReady(application, settings, lifetime);
  console.log(banner(marketplace, settings));
}

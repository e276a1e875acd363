import type { Express } from 'express';
import next from 'next';
import { createServer } from 'node:http';
import { join } from 'node:path';
import type { Upgrade } from '../live/live';
import { CLIENT_DIR } from '../paths';
import { serveBuiltFiles } from './serve-packed';

interface PagesOptions {
  app: Express;
  publicUrl: string;
  /** The origin at which this machine reaches the pages. */
  ownOrigin: string;
  /** The origin at which server-rendered pages reach the API. */
  apiOrigin: string;
}

interface Pages {
  /** In development, handles the upgrade for the Next.js hot reload WebSocket. */
  hotReload?: Upgrade;
  stop(): Promise<void>;
}

/** Next.js handles every request that the API does not, so mount this last. */
export async function mountPages(options: PagesOptions): Promise<Pages> {
  const { app, publicUrl, ownOrigin, apiOrigin } = options;
  process.env.MARKETHALL_API_ORIGIN = apiOrigin;
  process.env.MARKETHALL_PUBLIC_URL = publicUrl;
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  // Next's plugins look for their configuration in the working directory.
  process.chdir(CLIENT_DIR);

  const { hostname, port } = new URL(ownOrigin);
  const dev = process.env.NODE_ENV === 'development';
  // Next.js would handle every upgrade on the server it is given, so give it one that never
  // listens.
  const relay = createServer();
  const pages = next({
    dev,
    dir: CLIENT_DIR,
    httpServer: relay,
    hostname,
    port: Number(port || 80),
  });
  await pages.prepare();

  // Next.js would compress these files again for every request, and only with gzip.
  const built = join(CLIENT_DIR, '.next/static/chunks');
  if (!dev) app.get('/_next/static/chunks/:name', serveBuiltFiles(built));

  const handle = pages.getRequestHandler();
  app.use((request, response) => {
    // Next.js returns a bare 500 for a path that it cannot decode, such as /products/%E0.
    if (!canBeDecoded(request.path)) request.url = '/no-such-page';
    return handle(request, response);
  });
  const hotReload: Upgrade = (request, socket, head) => {
    // Next.js adds its listener only after serving a page. Until then, the browser retries.
    if (!relay.emit('upgrade', request, socket, head)) socket.destroy();
  };
  return { hotReload: dev ? hotReload : undefined, stop: () => pages.close() };
}

function canBeDecoded(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

import type { Express } from 'express';
import next from 'next';
import type { Server } from 'node:http';
import { CLIENT_DIR } from '../paths';

interface PagesOptions {
  app: Express;
  server: Server;
  publicUrl: string;
  /** Where pages that render on the server reach the API. */
  apiOrigin: string;
}

/** Next answers whatever the API has not, so this is mounted last. */
export async function mountPages({
  app,
  server,
  publicUrl,
  apiOrigin,
}: PagesOptions): Promise<{ stop(): Promise<void> }> {
  process.env.MARKETHALL_API_ORIGIN = apiOrigin;
  process.env.MARKETHALL_PUBLIC_URL = publicUrl;
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  // Next's plugins look for their configuration in the working directory.
  process.chdir(CLIENT_DIR);

  const { hostname, port } = new URL(apiOrigin);
  const pages = next({
    dev: process.env.NODE_ENV === 'development',
    dir: CLIENT_DIR,
    httpServer: server,
    hostname,
    port: Number(port || 80),
  });
  await pages.prepare();

  const handle = pages.getRequestHandler();
  app.use((request, response) => {
    // Next answers a bare 500 to a path that it cannot decode, such as /products/%E0.
    if (!canBeDecoded(request.path)) request.url = '/no-such-page';
    return handle(request, response);
  });
  return { stop: () => pages.close() };
}

function canBeDecoded(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

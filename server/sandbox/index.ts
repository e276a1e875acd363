import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import express from 'express';
import { forgetStaleAnswers } from './api/idempotency';
import { apiRouter } from './api/router';
import { Clock } from './clock';
import type { Sandbox } from './context';
import { Faults } from './controls/faults';
import { controlsRouter } from './controls/router';
import type { SandboxOptions } from './options';
import { pagesRouter } from './pages/router';
import { passTime } from './pass-time';
import { sendWaitingRefunds } from './refunds/refunds';
import { openStore } from './store/store';
import { openTrafficLog } from './traffic-log';
import { Dispatcher } from './webhooks/dispatcher';

const EXPIRY_CHECK_MS = 1000;
/** Longer than the SDK keeps an idle connection, so that it never writes to one being closed. */
const KEEP_ALIVE_MS = 10 * 60_000;

export interface RunningSandbox {
  /** Where it listens, which `publicUrl` may differ from. */
  url: string;
  /** Waits until no event is on its way, and returns how many have been queued so far. */
  drainEvents(): Promise<number>;
  stop(): Promise<void>;
}

export async function startSandbox(options: SandboxOptions): Promise<RunningSandbox> {
  // The port comes first: a second copy must fail before it touches the first one's journal.
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }).listen(
    options.port,
    options.host,
  );
  await once(server, 'listening');
  const host = options.host.includes(':') ? `[${options.host}]` : options.host;
  const url = `http://${host}:${(server.address() as AddressInfo).port}`;

  try {
    const { dispatcher, shutDown } = serve(
      server,
      options,
      (options.publicUrl ?? url).replace(/\/$/, ''),
    );
    let stopped: Promise<void> | undefined;
    return {
      url,
      drainEvents: () => dispatcher.drain(),
      stop: () => (stopped ??= close(server).then(shutDown)),
    };
  } catch (error) {
    await close(server);
    throw error;
  }
}

/** Opens the state and serves requests from it. */
function serve(
  server: Server,
  options: SandboxOptions,
  publicUrl: string,
): { dispatcher: Dispatcher; shutDown: () => void } {
  const traffic = openTrafficLog(options.trafficLog);
  const store = openStore(options.stateDir);
  store.transact(() => forgetStaleAnswers(store));
  const sandbox: Sandbox = {
    store,
    clock: new Clock(),
    faults: new Faults(),
    dispatcher: new Dispatcher(store, options.webhooks, traffic),
    publicUrl,
    marketplaceUrl: options.marketplaceUrl,
  };
  store.beforeCommit(() => sendWaitingRefunds(sandbox));
  const expiry = setInterval(() => {
    try {
      store.transact(() => passTime(sandbox));
    } catch (error) {
      // The disk may be full for a moment, and the next check repeats the work.
      console.error(error);
    }
  }, EXPIRY_CHECK_MS);

  const app = express().disable('x-powered-by').disable('etag');
  app.use(apiRouter(sandbox, traffic));
  app.use('/sandbox', controlsRouter(sandbox));
  app.use(pagesRouter(sandbox));
  server.on('request', app);

  function shutDown(): void {
    clearInterval(expiry);
    sandbox.dispatcher.stop();
    store.close();
    traffic?.close();
  }
  return { dispatcher: sandbox.dispatcher, shutDown };
}

async function close(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  server.closeAllConnections();
  await closed;
}

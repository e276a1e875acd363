// The external services of a production marketplace. A drill can interrupt each one separately.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { SMTPServer } from 'smtp-server';
import { startSandbox } from '../../server/src/cli/sandbox-process';
import type { WebhookDestination } from '../../server/src/infra/config/app-settings';
import {
  type EmbeddedPostgres,
  startEmbeddedPostgres,
} from '../../server/src/infra/embedded-postgres/index';
import { findFreePort } from '../../server/src/infra/embedded-postgres/ports';
import { DESTINATION_EVENTS, destinationUrl } from '../../server/src/infra/stripe/destinations';
import { ROOT } from '../support/instance';

export const WEBHOOK_SECRET = 'whsec_drill';

interface Service {
  port: number;
  stop: () => Promise<unknown>;
}

export interface Postgres extends Service {
  url: string;
  /** SIGINT is a clean shutdown. SIGQUIT forces crash recovery on the next start. */
  restart: (signal: 'SIGINT' | 'SIGQUIT', downMs: number) => Promise<void>;
  /** Replaces the database with an empty one. */
  wipe: () => Promise<void>;
}

export async function startPostgres(folder: string): Promise<Postgres> {
  const port = await findFreePort();
  const start = (): Promise<EmbeddedPostgres> =>
    startEmbeddedPostgres({ folder, password: 'drill', port });
  let running = await start();
  return {
    port,
    url: running.url,
    async restart(signal, downMs) {
      process.kill(parseInt(await readFile(join(folder, 'data/postmaster.pid'), 'utf8')), signal);
      await running.exited;
      await sleep(downMs);
      running = await start();
    },
    async wipe() {
      const name = new URL(running.url).pathname.slice(1);
      const client = new pg.Client(new URL('/template1', running.url).href);
      await client.connect();
      await client.query(`drop database ${name} with (force)`);
      await client.query(`create database ${name} template template0`);
      await client.end();
    },
    stop: () => running.stop(),
  };
}

export async function startStripe(stateDir: string, marketplaceUrl: string): Promise<Service> {
  const port = await findFreePort();
  const to = (destination: WebhookDestination) => ({
    url: destinationUrl(marketplaceUrl, destination),
    secret: WEBHOOK_SECRET,
    events: DESTINATION_EVENTS[destination],
  });
  const sandbox = await startSandbox([join(ROOT, 'server/dist/bin/sandbox.mjs')], {
    host: '127.0.0.1',
    port,
    marketplaceUrl,
    stateDir,
    webhooks: { platform: to('platform'), connect: to('connect'), thin: to('thin') },
  });
  return { port, stop: () => sandbox.stop() };
}

export interface MailServer extends Service {
  received: { to: string | undefined; messageId: string | undefined }[];
}

export async function startMailServer(): Promise<MailServer> {
  const received: MailServer['received'] = [];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream, { envelope }, done) {
      text(stream).then((mail) => {
        const messageId = /^Message-ID:\s*(\S+)/im.exec(mail)?.[1];
        received.push({ to: envelope.rcptTo[0]?.address, messageId });
        done();
      }, done);
    },
  });
  // A killed worker drops its connection in the middle of a message.
  server.on('error', () => undefined);
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address() as AddressInfo;
  return { port, received, stop: () => new Promise<void>((done) => server.close(done)) };
}

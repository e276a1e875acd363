import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** `hung` is longer than Markethall's timeout for Stripe. */
const DELAYS_MS = { up: 0, down: 0, slow: 3000, hung: 17_000 };

export type Condition = keyof typeof DELAYS_MS;

/** A loopback TCP proxy that simulates a bad network between Markethall and a service. */
export interface Relay {
  port: number;
  set: (condition: Condition) => void;
  stop: () => void;
}

export async function startRelay(targetPort: number): Promise<Relay> {
  let condition: Condition = 'up';
  const sockets = new Set<Socket>();

  const server = createServer({ noDelay: true }, (client) => {
    if (condition === 'down') return void client.resetAndDestroy();
    const upstream = connect({ port: targetPort, host: '127.0.0.1', noDelay: true });
    client.pipe(upstream);
    // Only responses are delayed, so the service does the work before the caller finds out.
    let written: Promise<unknown> = Promise.resolve();
    upstream.on('data', (chunk) => {
      const due = DELAYS_MS[condition] && sleep(DELAYS_MS[condition]);
      written = Promise.all([written, due]).then(() => client.write(chunk));
    });
    upstream.on('close', () => void written.then(() => client.end()));
    client.on('close', () => upstream.destroy());
    for (const socket of [client, upstream]) {
      sockets.add(socket);
      socket.on('error', () => undefined).on('close', () => sockets.delete(socket));
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  function set(next: Condition): void {
    condition = next;
    if (next === 'down') for (const socket of sockets) socket.destroy();
  }
  return {
    port: (server.address() as AddressInfo).port,
    set,
    stop() {
      set('down');
      server.close();
    },
  };
}

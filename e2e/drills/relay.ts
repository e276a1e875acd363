import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** The last is longer than Markethall waits for Stripe. */
const DELAYS_MS = { up: 0, down: 0, slow: 3000, hung: 17_000 };

export type Condition = keyof typeof DELAYS_MS;

/** The network between Markethall and one of its services, all on this machine. */
export interface Relay {
  port: number;
  set: (condition: Condition) => void;
  stop: () => void;
}

export async function startRelay(targetPort: number): Promise<Relay> {
  let condition: Condition = 'up';
  const sockets = new Set<Socket>();

  const server = createServer({ noDelay: true }, (near) => {
    if (condition === 'down') return void near.resetAndDestroy();
    const far = connect({ port: targetPort, host: '127.0.0.1', noDelay: true });
    near.pipe(far);
    // Answers wait, so the work is done while its caller cannot know that yet.
    let written: Promise<unknown> = Promise.resolve();
    far.on('data', (chunk) => {
      const due = DELAYS_MS[condition] && sleep(DELAYS_MS[condition]);
      written = Promise.all([written, due]).then(() => near.write(chunk));
    });
    far.on('close', () => void written.then(() => near.end()));
    near.on('close', () => far.destroy());
    for (const socket of [near, far]) {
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

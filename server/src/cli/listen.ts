import { once } from 'node:events';
import type { Server as HttpServer } from 'node:http';
import { createServer, type Server } from 'node:net';
import { IPV4_LOOPBACK, LOCALHOST } from '../infra/config/addresses';
import { StartupError } from '../infra/startup-error';

const NO_IPV6 = ['EADDRNOTAVAIL', 'EAFNOSUPPORT'];
const DRAIN_MS = 5000;

export interface Endpoint {
  host: string | undefined;
  port: number;
  /** The setting to name in the error if the port is unavailable. */
  setting: 'PORT' | 'SANDBOX_PORT';
}

/** Returns a function that stops listening. */
export async function listen(server: Server, endpoint: Endpoint): Promise<() => Promise<void>> {
  const { host, port } = endpoint;
  // A server can bind only one address, so a second one accepts IPv6 loopback connections for it.
  const ipv6 = createServer({ allowHalfOpen: true, noDelay: true }, (socket) =>
    server.emit('connection', socket),
  );
  const close = async (): Promise<void> => {
    await Promise.all([server, ipv6].map((each) => new Promise((done) => each.close(done))));
  };

  try {
    await once(server.listen(port, host === LOCALHOST ? IPV4_LOOPBACK : host), 'listening');
    if (host === LOCALHOST) await once(ipv6.listen(port, '::1'), 'listening').catch(unlessNoIpv6);
  } catch (error) {
    await close();
    throw toStartupError(error, endpoint);
  }
  return close;
}

export async function checkPortIsFree(endpoint: Endpoint): Promise<void> {
  const probe = createServer((socket) => socket.destroy());
  const close = await listen(probe, endpoint);
  await close();
}

/** Gives requests in progress a few seconds to finish. */
export async function drain(server: HttpServer, close: () => Promise<void>): Promise<void> {
  // A keep-alive connection becomes idle only after its response, so this has to repeat.
  const sweeper = setInterval(() => server.closeIdleConnections(), 50);
  await Promise.race([close(), new Promise((done) => setTimeout(done, DRAIN_MS).unref())]);
  clearInterval(sweeper);
  server.closeAllConnections();
}

function unlessNoIpv6(error: NodeJS.ErrnoException): void {
  if (!NO_IPV6.includes(error.code ?? '')) throw error;
}

function toStartupError(error: unknown, { host, port, setting }: Endpoint): unknown {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'EADDRINUSE':
      return new StartupError(
        `Port ${port} is in use. Stop the program that is using it, or set ${setting} to another port.`,
      );
    case 'EACCES':
      return new StartupError(
        `This user does not have permission to use port ${port}. Set ${setting} to another port.`,
      );
    case 'EADDRNOTAVAIL':
    case 'EAFNOSUPPORT':
      return new StartupError(`HOST is ${host}, which is not an address of this machine.`);
    default:
      return error;
  }
}

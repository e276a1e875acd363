import { LIVE_HEARTBEAT_MS, LIVE_PATH } from '@markethall/shared';
import { STATUS_CODES, type IncomingMessage, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import type { Guards } from '../http/access';
import { ownOrigins } from '../http/origins';
import type { Logger } from '../log';
import { startListener } from './listener';
import { Sockets } from './sockets';

const GOING_AWAY = 1001;
const CLOSE_TIMEOUT_MS = 1000;

export type Upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

interface LiveOptions {
  databaseUrl: string;
  publicUrl: string;
  identify: Guards['identify'];
  log: Logger;
  heartbeatMs?: number;
}

export interface Live {
  /** Handles a server's upgrade requests. Other paths go to `otherwise`, or are rejected. */
  serve: (server: Server, otherwise?: Upgrade) => void;
  /** Closes every socket. It is safe to call more than once. */
  stop: () => Promise<void>;
}

/** The WebSocket that tells signed-in people what has changed. */
export function startLive(options: LiveOptions): Live {
  const { databaseUrl, publicUrl, identify, log, heartbeatMs = LIVE_HEARTBEAT_MS } = options;
  const origins = ownOrigins(publicUrl);
  // Clients send no messages, so allow only the size of a control frame.
  const socketServer = new WebSocketServer({ noServer: true, maxPayload: 125 });
  const sockets = new Sockets();
  const heartbeat = setInterval(() => sockets.sendHeartbeat(), heartbeatMs);
  const stopListening = startListener({
    databaseUrl,
    log,
    onNotice: (notice) => sockets.deliver(notice),
    onListening: () => sockets.sendReady(),
  });

  async function accept(request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    // Browsers send our cookies even when another site opens the socket, so check the origin.
    if (!origins.includes(request.headers.origin ?? '')) return refuse(socket, 403);
    const user = await identify(request);
    if (!user) return refuse(socket, 401);

    const isSignedIn = async (): Promise<boolean> => (await identify(request)) !== null;
    socketServer.handleUpgrade(request, socket, head, (opened) =>
      sockets.add(user.id, opened, isSignedIn),
    );
  }

  async function closeSockets(): Promise<void> {
    const closed = new Promise((done) => socketServer.close(done));
    for (const socket of socketServer.clients) socket.close(GOING_AWAY);
    const deadline = setTimeout(() => {
      for (const socket of socketServer.clients) socket.terminate();
    }, CLOSE_TIMEOUT_MS);
    await closed;
    clearTimeout(deadline);
  }

  async function stop(): Promise<void> {
    clearInterval(heartbeat);
    await Promise.all([closeSockets(), stopListening()]);
  }

  let stopped: Promise<void> | undefined;
  return {
    serve(server, otherwise = (_request, socket) => refuse(socket, 404)) {
      server.on('upgrade', (request, socket, head) => {
        // Node removes its error listener from an upgraded socket, so a reset would crash the
        // process.
        socket.on('error', () => socket.destroy());
        if (request.url !== LIVE_PATH) return otherwise(request, socket, head);
        accept(request, socket, head).catch((error: unknown) => {
          log.error({ err: error }, 'A WebSocket could not be opened');
          refuse(socket, 503);
        });
      });
    },
    stop: () => (stopped ??= stop()),
  };
}

function refuse(socket: Duplex, status: number): void {
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0`;
  socket.end(`${head}\r\n\r\n`, () => socket.destroy());
}

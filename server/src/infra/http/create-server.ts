import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';

/** Longer than a proxy's idle timeout, so that it never reuses a connection that we are closing. */
const KEEP_ALIVE_MS = 125_000;
const HEADERS_MS = 60_000;

/** A request's body must arrive at no less than this many bytes in each period. */
const BYTES_PER_PERIOD = 1_000_000;
const PERIOD_MS = 300_000;

/**
 * Node ends any request that takes five minutes to arrive, which cuts off a large upload on a slow
 * connection. This server ends only those that have stalled or barely move.
 */
export function createHttpServer(listener: RequestListener): Server {
  const options = {
    keepAliveTimeout: KEEP_ALIVE_MS,
    headersTimeout: HEADERS_MS,
    requestTimeout: 0,
  };
  return createServer(options, (request, response) => {
    const { headers } = request;
    if (headers['content-length'] ?? headers['transfer-encoding']) keepPace(request);
    listener(request, response);
  });
}

function keepPace(request: IncomingMessage): void {
  const { socket } = request;
  let before = socket.bytesRead;
  const timer = setInterval(() => {
    if (request.complete || socket.destroyed) return clearInterval(timer);
    if (socket.bytesRead - before < BYTES_PER_PERIOD) socket.destroy();
    before = socket.bytesRead;
  }, PERIOD_MS).unref();
  request.once('close', () => clearInterval(timer));
}

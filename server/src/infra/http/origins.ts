import type { RequestHandler } from 'express';
import { AppError } from '../errors';
import { say } from '../words';
import { bearerOf } from './bearer';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];

/** Where our own pages are served. On one's own machine, every name for it will do. */
export function ownOrigins(publicUrl: string): string[] {
  const { protocol, hostname, port, origin } = new URL(publicUrl);
  if (!LOOPBACK_NAMES.includes(hostname)) return [origin];
  return LOOPBACK_NAMES.map((name) => new URL(`${protocol}//${name}:${port}`).origin);
}

/** A browser adds our cookies to what another site's page sends, so such a request is refused. */
export function refuseForeignCookies(publicUrl: string): RequestHandler {
  const origins = ownOrigins(publicUrl);
  return (request, _response, next) => {
    const { method, headers } = request;
    const usesCookie = headers.cookie && bearerOf(request) === undefined;
    const isWrite = !['GET', 'HEAD', 'OPTIONS'].includes(method);
    // Our own pages name no origin when they only read.
    if (usesCookie && (isWrite || headers.origin) && !origins.includes(headers.origin ?? '')) {
      throw new AppError('foreign_origin', say('http.originNeeded', { publicUrl }));
    }
    next();
  };
}

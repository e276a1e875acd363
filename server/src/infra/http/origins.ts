import type { RequestHandler } from 'express';
import { AppError } from '../errors';
import { say } from '../words';
import { bearerOf } from './bearer';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];

/** The origins of our own pages. On localhost, every loopback name is accepted. */
export function ownOrigins(publicUrl: string): string[] {
  const { protocol, hostname, port, origin } = new URL(publicUrl);
  if (!LOOPBACK_NAMES.includes(hostname)) return [origin];
  return LOOPBACK_NAMES.map((name) => new URL(`${protocol}//${name}:${port}`).origin);
}

/** CSRF protection: rejects a request that uses our cookies but comes from another origin. */
export function refuseForeignCookies(publicUrl: string): RequestHandler {
  const origins = ownOrigins(publicUrl);
  return (request, _response, next) => {
    const { method, headers } = request;
    const usesCookie = headers.cookie && bearerOf(request) === undefined;
    const isWrite = !['GET', 'HEAD', 'OPTIONS'].includes(method);
    // Browsers send no Origin header on a same-origin read.
    if (usesCookie && (isWrite || headers.origin) && !origins.includes(headers.origin ?? '')) {
      throw new AppError('foreign_origin', say('http.originNeeded', { publicUrl }));
    }
    next();
  };
}

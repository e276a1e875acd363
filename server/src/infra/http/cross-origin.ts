import { PUBLISHABLE_ROUTES, type RouteDeclaration } from '@markethall/shared';
import cors, { type CorsOptions } from 'cors';
import type { Request, RequestHandler } from 'express';
import type { Guards } from './access';
import { bearerOf } from './bearer';

const EXPOSED_HEADERS = ['RateLimit', 'RateLimit-Policy', 'Retry-After', 'Request-Id'];
const PREFLIGHT_SECONDS = 600;

/** Returns a route's CORS middleware, if other sites may call it. Cookies are never allowed. */
export function corsFor(
  guards: Guards,
  name: string,
  { access }: RouteDeclaration,
): RequestHandler | undefined {
  const [method] = name.split(' ');
  const isPublic = method === 'GET' && access === 'anyone';
  if (!isPublic && !PUBLISHABLE_ROUTES.includes(name)) return undefined;

  const options = { methods: method, exposedHeaders: EXPOSED_HEADERS, maxAge: PREFLIGHT_SECONDS };
  async function allowedOrigin(request: Request): Promise<CorsOptions['origin']> {
    if (isPublic) return '*';
    // The key's allowed origins are checked later, and the page must be able to read that error.
    if (request.method !== 'OPTIONS') return bearerOf(request) !== undefined;
    // A preflight has no key, so allow an origin that any key lists. An empty array allows none.
    return (await guards.isListedOrigin(request.get('origin') ?? '')) || [];
  }
  const handleCors = cors<Request>((request, callback) => {
    allowedOrigin(request).then((origin) => callback(null, { ...options, origin }), callback);
  });
  return (request, response, next) =>
    request.headers.origin ? handleCors(request, response, next) : next();
}

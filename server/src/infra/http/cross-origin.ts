import { PUBLISHABLE_ROUTES, type RouteDeclaration } from '@markethall/shared';
import cors, { type CorsOptions } from 'cors';
import type { Request, RequestHandler } from 'express';
import type { Guards } from './access';
import { bearerOf } from './bearer';

const EXPOSED_HEADERS = ['RateLimit', 'RateLimit-Policy', 'Retry-After', 'Request-Id'];
const PREFLIGHT_SECONDS = 600;

/** Says which other sites' pages may call a route. None may with cookies. */
export function allowOtherSites(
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
    // The key's own list is checked with the key, and the page may read that refusal.
    if (request.method !== 'OPTIONS') return bearerOf(request) !== undefined;
    // A preflight carries no key, so any key's list will do. An empty list allows no one.
    return (await guards.isListedOrigin(request.get('origin') ?? '')) || [];
  }
  const answerCors = cors<Request>((request, answer) => {
    allowedOrigin(request).then((origin) => answer(null, { ...options, origin }), answer);
  });
  return (request, response, next) =>
    request.headers.origin ? answerCors(request, response, next) : next();
}

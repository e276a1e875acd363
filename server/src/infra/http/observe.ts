import type { Request, RequestHandler, Response } from 'express';
import { newId } from '../ids';
import type { Logger } from '../log';
import type { Metrics } from '../metrics';

const AREAS = /^\/(api\/(auth|webhooks|health)|api|media|_next)\//;

/** Gives each request an id, and counts and logs its answer. */
export function observeRequests(log: Logger, metrics: Metrics | null): RequestHandler {
  return (request, response, next) => {
    response.set('Request-Id', newId('req'));
    if (metrics || log.isLevelEnabled('debug')) {
      const started = performance.now();
      response.on('finish', () => {
        const ms = performance.now() - started;
        const facts = factsOf(request, response);
        metrics?.countRequest(facts.route, response.statusCode, ms / 1000);
        log.debug({ ...facts, status: response.statusCode, ms: Math.round(ms) }, 'Answered');
      });
    }
    next();
  };
}

export function nameRoute(response: Response, name: string): void {
  response.locals.route = name;
}

/** What the log may say of a request. Its path is not among that, as a path may hold a token. */
export function factsOf(
  { originalUrl }: Request,
  response: Response,
): { requestId: string; route: string } {
  return {
    requestId: String(response.get('request-id')),
    route: String(response.locals.route ?? AREAS.exec(originalUrl)?.[0] ?? 'page'),
  };
}

import type { Request, RequestHandler, Response } from 'express';
import { newId } from '../ids';
import type { Logger } from '../log';
import type { Metrics } from '../metrics';

const AREAS = /^\/(api\/(auth|webhooks|health)|api|media|_next)\//;

/** Gives each request an ID, and records its response in the metrics and the debug log. */
export function observeRequests(log: Logger, metrics: Metrics | null): RequestHandler {
  return (request, response, next) => {
    response.set('Request-Id', newId('req'));
    if (metrics || log.isLevelEnabled('debug')) {
      const started = performance.now();
      response.on('finish', () => {
        const ms = performance.now() - started;
        const fields = factsOf(request, response);
        metrics?.countRequest(fields.route, response.statusCode, ms / 1000);
        log.debug(
          { ...fields, status: response.statusCode, ms: Math.round(ms) },
          'Request completed',
        );
      });
    }
    next();
  };
}

export function nameRoute(response: Response, name: string): void {
  response.locals.route = name;
}

/** The request's fields for the log. The path is left out, because it may contain a token. */
export function factsOf(
  { originalUrl }: Request,
  response: Response,
): { requestId: string; route: string } {
  return {
    requestId: String(response.get('request-id')),
    route: String(response.locals.route ?? AREAS.exec(originalUrl)?.[0] ?? 'page'),
  };
}

import type { RequestHandler } from 'express';
import { z } from 'zod';
import type { Deps } from '../deps';
import type { Limit } from '../rate-limiter';
import { jsonParser } from './json';

const REPORTS_LOGGED: Limit = { name: 'csp-reports', max: 60, seconds: 60 };

const Report = z.object({
  'csp-report': z.object({
    'effective-directive': z.string().regex(/^[a-z-]{1,30}$/),
    'blocked-uri': z.string().default(''),
  }),
});

/**
 * Logs CSP violations. Only the blocked host or scheme is logged, as a full URL may contain a
 * token.
 */
export function logCspReports({ log, limiter }: Deps): RequestHandler[] {
  return [
    jsonParser(16 * 1024, 'application/csp-report'),
    async (request, response) => {
      const report = Report.safeParse(request.body).data?.['csp-report'];
      if (report && (await limiter.count(REPORTS_LOGGED, 'everyone')).isAllowed) {
        const uri = report['blocked-uri'];
        const blocked = URL.canParse(uri) ? new URL(uri).host : /^[a-z-]*/.exec(uri)?.[0];
        log.warn(
          { directive: report['effective-directive'], blocked: blocked?.slice(0, 100) },
          'A browser reported a Content Security Policy violation',
        );
      }
      response.status(204).end();
    },
  ];
}

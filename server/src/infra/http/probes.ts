import { sql } from 'drizzle-orm';
import { Router } from 'express';
import type { Queryable } from '../db/database';
import { AppError, notFound } from '../errors';
import { hashOfToken, tokensMatch } from '../ids';
import type { Metrics } from '../metrics';
import { say } from '../words';
import { bearerOf } from './bearer';

export type Phase = 'starting' | 'ready' | 'stopping';

export interface Probed {
  db: Queryable;
  phase: () => Phase;
  metrics: Metrics | null;
  metricsToken: string | undefined;
}

/** The health check and metrics routes, which both servers and workers have. */
export function probes({ db, phase, metrics, metricsToken }: Probed): Router {
  const router = Router();

  router.get('/api/health/live', (_request, response) => {
    response.json({ status: 'ok' });
  });

  router.get('/api/health', async (_request, response) => {
    const now = phase();
    if (now !== 'ready') throw new AppError('not_ready', say(`http.${now}`));
    await db.execute(sql`select 1`);
    response.json({ status: 'ok' });
  });

  router.get('/api/metrics', async (request, response) => {
    if (!metrics || !metricsToken) throw notFound('route');
    if (!tokensMatch(hashOfToken(bearerOf(request) ?? ''), hashOfToken(metricsToken))) {
      throw new AppError('not_signed_in', say('http.metricsTokenNeeded'));
    }
    response.type(metrics.contentType).send(await metrics.render());
  });
  return router;
}

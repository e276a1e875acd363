import compression from 'compression';
import { sql } from 'drizzle-orm';
import express, { type Express, type RequestHandler } from 'express';
import type { AppSettings } from '../config/app-settings';
import type { Deps } from '../deps';
import { AppError, notFound } from '../errors';
import type { Feature } from '../feature';
import { newId } from '../ids';
import { servePictures } from '../storage/pictures';
import { stripeWebhooks } from '../stripe/webhooks';
import { forReader, say } from '../words';
import type { Guards } from './access';
import { apiRouter } from './api-router';
import type { Handlers } from './handler';
import { localeOf } from './locale';
import { answerProblems } from './problems';
import { apiHeaders, refuseForeignWrites, securityHeaders } from './security';

interface AppParts {
  deps: Deps;
  settings: AppSettings;
  features: Feature[];
  guards: Guards;
  authHandler: RequestHandler;
  isReady: () => boolean;
}

/** Everything but the pages, which are mounted after it. */
export function createApp({
  deps,
  settings,
  features,
  guards,
  authHandler,
  isReady,
}: AppParts): Express {
  const handlers = features.reduce<Partial<Handlers>>(
    (all, { routes }) => ({ ...all, ...routes }),
    {},
  );
  const watchers = features.flatMap((feature) => feature.watchWrites ?? []);
  const stripeEvents = features.map((feature) => feature.stripeEvents ?? {});

  const { publicUrl } = settings;
  const app = express();
  app.set('trust proxy', settings.trustedProxies);
  app.set('etag', false);
  app.disable('x-powered-by');
  app.use(identifyRequest(deps));

  // First, as most requests end here.
  const forApi = [apiHeaders(publicUrl), inReadersLanguage];
  const routes = apiRouter(deps, guards, handlers, watchers);
  app.use('/api/v1', inTurn(...forApi, compressAnswers(), refuseForeignWrites(publicUrl), routes));

  app.use(securityHeaders(publicUrl));
  app.get('/media/:name', servePictures(deps.storage));
  for (const { mount } of features) mount?.(deps, app);

  app.use('/api', forApi);
  app.get('/api/health', async (_request, response) => {
    if (!isReady()) throw new AppError('not_ready', say('http.starting'));
    await deps.db.execute(sql`select 1`);
    response.json({ status: 'ok' });
  });
  app.all('/api/auth/*rest', authHandler);
  app.use('/api/webhooks/stripe', stripeWebhooks(deps, settings, stripeEvents));
  app.use('/api', () => {
    throw notFound('route');
  });

  app.use(answerProblems(deps.log));
  return app;
}

/** As one layer, since Express matches and rewrites the path for each layer that is mounted. */
function inTurn(...steps: RequestHandler[]): RequestHandler {
  return steps.reduceRight(
    (rest, step) => (request, response, next) =>
      step(request, response, (error: unknown) =>
        error ? next(error) : rest(request, response, next),
      ),
  );
}

const inReadersLanguage: RequestHandler = (request, _response, next) =>
  forReader(localeOf(request), next);

function compressAnswers(): RequestHandler {
  const compress = compression();
  return (request, response, next) =>
    request.headers['accept-encoding'] ? compress(request, response, next) : next();
}

function identifyRequest({ log }: Deps): RequestHandler {
  return ({ method, path }, response, next) => {
    const requestId = newId('req');
    response.set('Request-Id', requestId);
    if (log.isLevelEnabled('debug')) {
      const started = performance.now();
      response.on('finish', () => {
        const ms = Math.round(performance.now() - started);
        log.debug({ requestId, method, path, status: response.statusCode, ms }, 'Answered');
      });
    }
    next();
  };
}

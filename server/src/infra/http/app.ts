import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import type { AppSettings } from '../config/app-settings';
import type { Deps } from '../deps';
import { notFound } from '../errors';
import type { Feature } from '../feature';
import type { Logger } from '../log';
import { servePictures } from '../storage/pictures';
import { stripeWebhooks } from '../stripe/webhooks';
import type { Guards } from './access';
import { apiRouter } from './api-router';
import { logCspReports } from './csp-reports';
import type { Handlers } from './handler';
import { withRequestLocale } from './locale';
import { observeRequests } from './observe';
import { refuseForeignCookies } from './origins';
import { type Probed, probes } from './probes';
import { handleErrors } from './problems';
import { apiHeaders, CSP_REPORT_PATH, securityHeaders } from './security-headers';

interface AppParts {
  deps: Deps;
  settings: AppSettings;
  features: Feature[];
  guards: Guards;
  authHandler: RequestHandler;
  probed: Probed;
}

/** Creates the app with every route except the pages, which are mounted afterwards. */
export function createApp({
  deps,
  settings,
  features,
  guards,
  authHandler,
  probed,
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
  app.use(observeRequests(deps.log, probed.metrics));

  // Mounted first, because it handles most requests.
  const forApi = [apiHeaders(publicUrl), withRequestLocale(publicUrl)];
  const ownCookies = refuseForeignCookies(publicUrl);
  const routes = apiRouter(deps, guards, handlers, watchers);
  app.use('/api/v1', chain(...forApi, compressResponses(), ownCookies, routes));

  app.use(securityHeaders(publicUrl));
  app.get('/media/:name', servePictures(deps.storage));
  for (const { mount } of features) mount?.(deps, app);

  app.use('/api', forApi);
  app.use(probes(probed));
  app.post(CSP_REPORT_PATH, logCspReports(deps));
  // Better Auth checks the origin of a POST itself.
  app.get('/api/auth/*rest', ownCookies);
  app.all('/api/auth/*rest', authHandler);
  app.use('/api/webhooks/stripe', stripeWebhooks(deps, settings, stripeEvents, probed.metrics));
  app.use('/api', () => {
    throw notFound('route');
  });

  app.use(handleErrors(deps.log));
  return app;
}

/** A worker process serves only the health checks and metrics. */
export function createProbesApp(log: Logger, probed: Probed): Express {
  const app = express().disable('x-powered-by');
  app.use(observeRequests(log, null), probes(probed), () => {
    throw notFound('route');
  });
  return app.use(handleErrors(log));
}

/**
 * Combines middleware into one layer, because Express matches and rewrites the path for each layer.
 */
function chain(...steps: RequestHandler[]): RequestHandler {
  return steps.reduceRight(
    (rest, step) => (request, response, next) =>
      step(request, response, (error: unknown) =>
        error ? next(error) : rest(request, response, next),
      ),
  );
}

function compressResponses(): RequestHandler {
  const compress = compression();
  return (request, response, next) =>
    request.headers['accept-encoding'] ? compress(request, response, next) : next();
}

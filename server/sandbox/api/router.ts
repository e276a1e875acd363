import { Router, type NextFunction, type Request, type Response } from 'express';
import Stripe from 'stripe';
import type { Sandbox } from '../context';
import { ApiError, toApiError } from '../errors';
import { newId } from '../ids';
import type { TrafficLog } from '../traffic-log';
import { bodyOf, pathIdOf, queryOf, readBody } from './body';
import { ownerOf, requireKey } from './caller';
import { expand, splitExpand } from './expand';
import { decodeForm, decodeJson } from './form';
import { KeysInUse, runOnce, type Answer } from './idempotency';
import type { Operation } from './operation';
import { STRIPE_OPERATIONS } from './operations';
import { isUpload, readUpload } from './upload';

/** Serves the simulated Stripe API under /v1 and /v2. */
export function apiRouter(sandbox: Sandbox, traffic: TrafficLog | null): Router {
  const { store, faults } = sandbox;
  const keysInUse = new KeysInUse();
  const router = Router();

  async function answer(
    operation: Operation,
    request: Request,
    response: Response,
  ): Promise<Answer> {
    requireKey(request);
    const owner = ownerOf(sandbox, request);
    const version = operation.path.startsWith('/v2/') ? 'v2' : 'v1';
    const isPost = operation.method === 'post';
    const key = isPost ? request.get('idempotency-key') : undefined;
    const releaseKey = key ? keysInUse.claim({ owner, version, key }) : undefined;
    try {
      const upload = isUpload(request) ? await readUpload(request, response) : null;
      const body = upload ? '' : await readBody(request, response);
      const failure = faults.takeFailure(request.path);
      if (failure) {
        response.set('Stripe-Should-Retry', 'false');
        throw failure;
      }

      const decodeBody = version === 'v2' ? decodeJson : decodeForm;
      const input = upload ?? (isPost ? decodeBody(body) : decodeForm(queryOf(request)));
      const { paths, params } =
        version === 'v1' ? splitExpand(input) : { paths: [], params: input };
      const run = operation.prepare(params);
      const call = { sandbox, owner, id: pathIdOf(request) };
      const work = (): object => expand(call, run(call), paths);
      return key
        ? runOnce(sandbox, { owner, version, key, path: request.path, input }, work)
        : { status: 200, body: store.transact(work) };
    } finally {
      releaseKey?.();
    }
  }

  function send(request: Request, response: Response, { status, body, isReplay }: Answer): void {
    const { method, originalUrl: url, path } = request;
    // Keep credentials out of the traffic log, in case a real key is sent here by mistake.
    const { authorization, cookie, ...headers } = request.headers;
    traffic?.write({ method, url, headers, body: bodyOf(request), status, response: body });

    if (method === 'POST' && faults.takeLostResponse(path)) {
      request.socket.destroy();
      return;
    }
    response.set({ 'Request-Id': newId('req'), 'Stripe-Version': Stripe.API_VERSION });
    if (isReplay) response.set({ 'Idempotent-Replayed': 'true', 'Stripe-Should-Retry': 'false' });
    response.status(status).json(body);
  }

  router.use((request, _response, next) =>
    next(/^\/v[12]\//.test(request.path) ? undefined : 'router'),
  );
  for (const operation of STRIPE_OPERATIONS) {
    router[operation.method](operation.path, async (request, response) => {
      send(request, response, await answer(operation, request, response));
    });
  }
  router.use((request) => {
    requireKey(request);
    throw new ApiError(
      404,
      `Unrecognized request URL (${request.method}: ${request.path}). The sandbox only supports the operations that Markethall uses.`,
    );
  });
  router.use((error: unknown, request: Request, response: Response, _next: NextFunction) => {
    const apiError = toApiError(error);
    send(request, response, { status: apiError.status, body: apiError.toBody() });
  });
  return router;
}

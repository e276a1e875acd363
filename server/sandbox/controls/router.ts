import { Router, type NextFunction, type Request, type Response } from 'express';
import { pathIdOf, readBody } from '../api/body';
import { requireKey } from '../api/caller';
import { decodeJson } from '../api/form';
import { PLATFORM, type Sandbox } from '../context';
import { ApiError, toApiError } from '../errors';
import { CONTROLS } from './operations';

/**
 * The controls are not part of Stripe's API, so faults and the traffic log do not apply to them.
 */
export function controlsRouter(sandbox: Sandbox): Router {
  const router = Router();
  for (const control of CONTROLS) {
    router[control.method](control.path, async (request, response) => {
      requireKey(request);
      const run = control.prepare(decodeJson(await readBody(request, response)));
      const call = { sandbox, owner: PLATFORM, id: pathIdOf(request) };
      response.json(sandbox.store.transact(() => run(call)));
    });
  }
  router.use(({ method, originalUrl }) => {
    throw new ApiError(404, `Unknown sandbox control: ${method} ${originalUrl}.`);
  });
  router.use((error: unknown, _request: Request, response: Response, _next: NextFunction) => {
    const apiError = toApiError(error);
    response.status(apiError.status).json(apiError.toBody());
  });
  return router;
}

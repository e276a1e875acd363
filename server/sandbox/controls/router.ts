import { Router, type NextFunction, type Request, type Response } from 'express';
import { pathIdOf, readBody } from '../api/body';
import { requireKey } from '../api/caller';
import { decodeJson } from '../api/form';
import { PLATFORM, type Sandbox } from '../context';
import { ApiError, toApiError } from '../errors';
import { CONTROLS } from './operations';

/** The controls are not Stripe's API, so faults spare them and the traffic log leaves them out. */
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
    throw new ApiError(404, `The sandbox has no control ${method} ${originalUrl}.`);
  });
  router.use((error: unknown, _request: Request, response: Response, _next: NextFunction) => {
    const refusal = toApiError(error);
    response.status(refusal.status).json(refusal.toBody());
  });
  return router;
}

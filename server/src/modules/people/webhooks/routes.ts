import type { webhooksApi } from '@markethall/shared';
import { forBoth, type HandlersOf } from '../../../infra/http/handler';
import { addEndpoint, changeEndpoint, removeEndpoint, rotateSecret } from './change-endpoints';
import { requireEventScopes } from './event-scopes';
import {
  getDelivery,
  getEndpoint,
  listDeliveries,
  listEndpoints,
  toDelivery,
  toEndpoint,
} from './queries';
import { resend, resendFailed, sendTest } from './send-manually';

export const routes: HandlersOf<typeof webhooksApi> = {
  ...forBoth('GET', '/webhook-endpoints', (deps, { params, query }) =>
    listEndpoints(deps, params.sellerId, query),
  ),
  ...forBoth('POST', '/webhook-endpoints', (deps, { params, body, apiKey }) =>
    addEndpoint(deps, params.sellerId, body, apiKey),
  ),
  ...forBoth('GET', '/webhook-endpoints/:endpointId', async (deps, { params }) =>
    toEndpoint(deps, await getEndpoint(deps.db, params)),
  ),
  ...forBoth('PATCH', '/webhook-endpoints/:endpointId', (deps, { params, body, apiKey }) =>
    changeEndpoint(deps, params, body, apiKey),
  ),
  ...forBoth('DELETE', '/webhook-endpoints/:endpointId', (deps, { params }) =>
    removeEndpoint(deps, params),
  ),
  ...forBoth('POST', '/webhook-endpoints/:endpointId/secret', (deps, { params, body }) =>
    rotateSecret(deps, params, body),
  ),
  ...forBoth('POST', '/webhook-endpoints/:endpointId/test', async (deps, { params }) =>
    sendTest(deps, await getEndpoint(deps.db, params)),
  ),
  ...forBoth('POST', '/webhook-endpoints/:endpointId/resend-failed', async (deps, { params }) =>
    resendFailed(deps, await getEndpoint(deps.db, params)),
  ),
  ...forBoth(
    'GET',
    '/webhook-endpoints/:endpointId/deliveries',
    async ({ db }, { params, query }) => listDeliveries(db, await getEndpoint(db, params), query),
  ),
  ...forBoth(
    'GET',
    '/webhook-endpoints/:endpointId/deliveries/:deliveryId',
    async ({ db }, { params, apiKey }) => {
      const delivery = await getDelivery(db, await getEndpoint(db, params), params.deliveryId);
      requireEventScopes(apiKey, [delivery.type]);
      return { ...toDelivery(delivery), body: delivery.body };
    },
  ),
  ...forBoth(
    'POST',
    '/webhook-endpoints/:endpointId/deliveries/:deliveryId/resend',
    async (deps, { params }) => {
      const endpoint = await getEndpoint(deps.db, params);
      return resend(deps, endpoint, await getDelivery(deps.db, endpoint, params.deliveryId));
    },
  ),
};

// Endpoints are only stored and listed. Events go to the destinations in the startup options.
import type Stripe from 'stripe';
import { z } from 'zod';
import { listPage, pageParams } from '../api/lists';
import { type Call, noParams, operation, type Operation } from '../api/operation';
import { boolean, list, text, webUrl } from '../api/params';
import { toRfc3339 } from '../clock';
import { APPLICATION } from '../context';
import { mustFind } from '../errors';
import { newId, newRow } from '../ids';
import type { EndpointRow } from './rows';

const V1 = '/v1/webhook_endpoints';
const V2 = '/v2/core/event_destinations';

const include = list(z.enum(['webhook_endpoint.signing_secret', 'webhook_endpoint.url']));
const thinEvents = z.array(text()).min(1);

const snapshotParams = z.strictObject({
  url: webUrl,
  enabled_events: list(text()),
  api_version: text().optional(),
  connect: boolean.optional(),
  description: text().optional(),
});

const thinParams = z.strictObject({
  name: text(),
  type: z.literal('webhook_endpoint'),
  event_payload: z.literal('thin'),
  events_from: z.tuple([z.literal('@self')]),
  enabled_events: thinEvents,
  webhook_endpoint: z.strictObject({ url: webUrl }),
  include: include.default([]),
});

export const endpointOperations: Operation[] = [
  operation('post', V1, snapshotParams, ({ sandbox, owner }, params) => {
    const row = sandbox.store.endpoints.put({
      ...newRow(sandbox, 'we', owner),
      kind: params.connect ? 'connect' : 'platform',
      name: params.description ?? '',
      url: params.url,
      events: params.enabled_events,
      apiVersion: params.api_version ?? null,
    });
    return { ...renderSnapshot(row), secret: newId('whsec') };
  }),
  operation('get', V1, pageParams, ({ sandbox, owner }, params) =>
    listPage(params, {
      url: V1,
      table: sandbox.store.endpoints,
      owner,
      where: ({ kind }) => kind !== 'thin',
      render: renderSnapshot,
    }),
  ),
  operation('post', `${V1}/:id`, z.strictObject({ enabled_events: list(text()) }), (call, params) =>
    renderSnapshot(subscribe(call, params.enabled_events)),
  ),
  operation('delete', `${V1}/:id`, noParams, (call) => ({
    ...remove(call),
    object: 'webhook_endpoint',
    deleted: true,
  })),

  operation('post', V2, thinParams, ({ sandbox, owner }, params) => {
    const row = sandbox.store.endpoints.put({
      ...newRow(sandbox, 'ed_test', owner),
      kind: 'thin',
      name: params.name,
      url: params.webhook_endpoint.url,
      events: params.enabled_events,
      apiVersion: null,
    });
    const showsSecret = params.include.includes('webhook_endpoint.signing_secret');
    return renderThin(row, params.include, showsSecret ? newId('whsec') : undefined);
  }),
  operation('get', V2, z.strictObject({ include: include.default([]) }), (call, params) => ({
    data: call.sandbox.store.endpoints
      .where('kind', 'thin')
      .filter(({ owner }) => owner === call.owner)
      .map((row) => renderThin(row, params.include)),
    next_page_url: null,
    previous_page_url: null,
  })),
  operation('post', `${V2}/:id`, z.strictObject({ enabled_events: thinEvents }), (call, params) =>
    renderThin(subscribe(call, params.enabled_events), []),
  ),
  operation('delete', `${V2}/:id`, noParams, remove),
];

function subscribe({ sandbox: { store }, owner, id }: Call, events: string[]): EndpointRow {
  return store.endpoints.put({ ...mustFind(store.endpoints, owner, id), events });
}

function remove({ sandbox: { store }, owner, id }: Call): { id: string } {
  store.endpoints.remove(mustFind(store.endpoints, owner, id));
  return { id };
}

function renderSnapshot(row: EndpointRow): Stripe.WebhookEndpoint {
  return {
    id: row.id,
    object: 'webhook_endpoint',
    api_version: row.apiVersion,
    application: row.kind === 'connect' ? APPLICATION : null,
    created: row.created,
    description: row.name || null,
    enabled_events: row.events,
    livemode: false,
    metadata: {},
    status: 'enabled',
    url: row.url,
  };
}

function renderThin(
  row: EndpointRow,
  included: string[],
  secret?: string,
): Stripe.V2.Core.EventDestination {
  return {
    id: row.id,
    object: 'v2.core.event_destination',
    created: toRfc3339(row.created),
    updated: toRfc3339(row.created),
    name: row.name,
    description: '',
    enabled_events: row.events,
    event_payload: 'thin',
    events_from: ['@self'],
    livemode: false,
    status: 'enabled',
    type: 'webhook_endpoint',
    webhook_endpoint: {
      url: included.includes('webhook_endpoint.url') ? row.url : undefined,
      signing_secret: secret,
    },
  };
}

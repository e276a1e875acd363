// Manages our three webhook destinations in Stripe: two through its v1 API and one through v2.
import Stripe from 'stripe';
import type { WebhookDestination } from '../config/app-settings';
import { listAll } from './client';
import { DESTINATION_EVENTS, destinationUrl } from './destinations';

type SnapshotEvents = Stripe.WebhookEndpointCreateParams.EnabledEvent[];

export interface Endpoint {
  id: string;
  missingEvents: string[];
  /** A problem that can be fixed only by replacing the endpoint. */
  defect: 'snapshot' | 'disabled' | undefined;
}

export interface Endpoints {
  find: () => Promise<Endpoint[]>;
  /** Returns the signing secret, which Stripe reveals only on creation. */
  create: () => Promise<string | undefined>;
  subscribe: (id: string) => Promise<unknown>;
  remove: (id: string) => Promise<unknown>;
}

export function endpointsOf(
  stripe: Stripe,
  publicUrl: string,
  destination: WebhookDestination,
): Endpoints {
  const url = destinationUrl(publicUrl, destination);
  return destination === 'thin'
    ? thinEndpoints(stripe, url)
    : snapshotEndpoints(stripe, url, destination);
}

function snapshotEndpoints(
  stripe: Stripe,
  url: string,
  destination: WebhookDestination,
): Endpoints {
  const api = stripe.v1.webhookEndpoints;
  const enabled_events = DESTINATION_EVENTS[destination] as SnapshotEvents;
  return {
    find: async () =>
      (await listAll(api.list({ limit: 100 })))
        .filter((found) => found.url === url)
        .map((found) => toEndpoint(found, destination)),
    async create() {
      const { secret } = await api.create({
        url,
        enabled_events,
        connect: destination === 'connect',
        api_version: Stripe.API_VERSION,
        description: `Markethall (${destination})`,
      });
      return secret;
    },
    subscribe: (id) => api.update(id, { enabled_events }),
    remove: (id) => api.del(id),
  };
}

function thinEndpoints(stripe: Stripe, url: string): Endpoints {
  const api = stripe.v2.core.eventDestinations;
  const enabled_events = DESTINATION_EVENTS.thin;
  return {
    find: async () =>
      (await listAll(api.list({ include: ['webhook_endpoint.url'] })))
        .filter((found) => found.webhook_endpoint?.url === url)
        .map((found) => toEndpoint(found, 'thin')),
    async create() {
      const created = await api.create({
        name: 'Markethall (thin)',
        type: 'webhook_endpoint',
        event_payload: 'thin',
        events_from: ['@self'],
        enabled_events,
        webhook_endpoint: { url },
        include: ['webhook_endpoint.signing_secret'],
      });
      return created.webhook_endpoint?.signing_secret;
    },
    subscribe: (id) => api.update(id, { enabled_events }),
    remove: (id) => api.del(id),
  };
}

// An older API version is not a defect, because we read only the ids in an event.
function toEndpoint(
  found: Stripe.WebhookEndpoint | Stripe.V2.Core.EventDestination,
  destination: WebhookDestination,
): Endpoint {
  const { id, status, enabled_events: events } = found;
  const isWrongPayload = 'event_payload' in found && found.event_payload !== 'thin';
  return {
    id,
    missingEvents: events.includes('*')
      ? []
      : DESTINATION_EVENTS[destination].filter((event) => !events.includes(event)),
    defect: isWrongPayload ? 'snapshot' : status === 'enabled' ? undefined : 'disabled',
  };
}

/** Ensures exactly one working endpoint. Keeps the existing one only if its secret is known. */
export async function setUpEndpoint(
  endpoints: Endpoints,
  knownSecret: string | undefined,
): Promise<{ secret: string; isNew: boolean }> {
  const found = await endpoints.find();
  const [only, another] = found;
  if (knownSecret && only && !only.defect && !another) {
    if (only.missingEvents.length > 0) await endpoints.subscribe(only.id);
    return { secret: knownSecret, isNew: false };
  }
  // Create the new endpoint before removing the old ones, so that no event is missed.
  const secret = await endpoints.create();
  if (!secret) throw new Error('Stripe created a destination but returned no signing secret.');
  for (const { id } of found) await endpoints.remove(id);
  return { secret, isNew: true };
}

/** A destination that an earlier version set up lacks the event types that were added since. */
export async function addMissingEvents(endpoints: Endpoints): Promise<void> {
  for (const { id, missingEvents } of await endpoints.find()) {
    if (missingEvents.length > 0) await endpoints.subscribe(id);
  }
}

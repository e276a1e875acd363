import { WEBHOOK_EVENT_TYPES, type WebhookEventType } from '@markethall/shared';
import { DEFAULT_LOCALE } from '@markethall/shared/locale';
import { and, isNull, or } from 'drizzle-orm';
import { groupBy } from '../../../infra/collections';
import { insertMany } from '../../../infra/db/bulk';
import { isInList, prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import type { DomainEvent, WebhookType } from '../../../infra/events/domain-events';
import type { WebhookReader, WebhookReaders } from '../../../infra/events/publish';
import type { Feature } from '../../../infra/feature';
import { newId } from '../../../infra/ids';
import { planned } from '../../../infra/jobs/queue';
import { forReader } from '../../../infra/words';
import { deliverJob } from './deliver';
import { webhookDeliveries, webhookEndpoints } from './tables';

type WebhookEvent = DomainEvent<WebhookType>;
type NewDelivery = typeof webhookDeliveries.$inferInsert;

export function createWebhookQueue(features: Feature[]): Deps['queueWebhooks'] {
  const readers = features.reduce<Partial<WebhookReaders>>(
    (all, { webhookReaders }) => ({ ...all, ...webhookReaders }),
    {},
  );
  const missing = WEBHOOK_EVENT_TYPES.filter((type) => !readers[type]);
  if (missing.length > 0) throw new Error(`No feature reads the data of ${missing.join(', ')}.`);

  const isWebhook = (event: DomainEvent): event is WebhookEvent => event.type in readers;
  return (deps, db, events) =>
    queueWebhooks({ ...deps, db }, readers as WebhookReaders, events.filter(isWebhook));
}

/** `deps.db` is the transaction that published the events, so the data shows its changes. */
async function queueWebhooks(
  deps: Deps,
  readers: WebhookReaders,
  events: WebhookEvent[],
): Promise<void> {
  if (events.length === 0) return;
  const { db, jobs } = deps;
  const shops = [...new Set(events.flatMap(shopsOf))];
  const endpointsByOwner = groupBy(
    await selectEndpoints(db, { shops }),
    ({ sellerId }) => sellerId,
  );

  const deliveries: NewDelivery[] = [];
  for (const [owner, endpoints] of endpointsByOwner) {
    // The marketplace's endpoints, whose owner is null, get the events of every shop.
    const visible = events.filter((event) => owner === null || shopsOf(event).includes(owner));
    for (const [type, ofType] of groupBy(visible, (event) => event.type)) {
      const subscribed = endpoints.filter((endpoint) => endpoint.events.includes(type));
      if (subscribed.length === 0) continue;

      const read = readers[type] as WebhookReader<WebhookEvent['data'], unknown>;
      const bodies = await forReader(DEFAULT_LOCALE, () =>
        read(
          deps,
          ofType.map(({ data }) => data),
          owner,
        ),
      );
      for (const [index, event] of ofType.entries()) {
        const body = { type, sellerId: owner ?? onlyShopOf(event), data: bodies[index] };
        deliveries.push(...subscribed.map(({ id }) => newDelivery(deps, id, body)));
      }
    }
  }
  if (deliveries.length === 0) return;

  await db.execute(insertMany(webhookDeliveries, deliveries));
  const endpointIds = [...new Set(deliveries.map(({ endpointId }) => endpointId))];
  await jobs.enqueueAll(
    db,
    endpointIds.map((endpointId) => planned(deliverJob, { endpointId })),
  );
}

function shopsOf({ data }: WebhookEvent): string[] {
  return 'sellerIds' in data ? data.sellerIds : [data.sellerId];
}

function onlyShopOf(event: WebhookEvent): string | null {
  const [first = null, ...others] = shopsOf(event);
  return others.length === 0 ? first : null;
}

export function newDelivery(
  { now }: Deps,
  endpointId: string,
  { type, sellerId, data }: { type: WebhookEventType; sellerId: string | null; data: unknown },
): NewDelivery {
  const time = now();
  return {
    id: newId('msg'),
    endpointId,
    type,
    body: JSON.stringify({ type, timestamp: time, sellerId, data }),
    canWait: /^(product|stock)\./.test(type),
    status: 'pending',
    nextAttemptAt: time,
    createdAt: time,
  };
}

/** The lock stops a concurrent endpoint deletion from failing the caller's transaction. */
const selectEndpoints = prepared((db, { shops }: Slots<{ shops: string[] }>) => {
  const { id, sellerId, events, isEnabled } = webhookEndpoints;
  return db
    .select({ id, sellerId, events })
    .from(webhookEndpoints)
    .where(and(isEnabled, or(isNull(sellerId), isInList(sellerId, shops))))
    .for('key share');
});

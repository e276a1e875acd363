import type { WebhookData } from '@markethall/shared';
import type { Queryable } from '../db/database';
import type { Deps } from '../deps';
import type { DomainEvent, EventData, WebhookType } from './domain-events';

/**
 * Builds the `data` of the webhooks for events of one type, in the same order. It is called only if
 * an endpoint subscribes: one of the shop `sellerId`, or with null one of the marketplace.
 */
export type WebhookReader<Data, Body> = (
  deps: Deps,
  events: Data[],
  sellerId: string | null,
) => Promise<Body[]>;

export type WebhookReaders = {
  [Type in WebhookType]: WebhookReader<EventData[Type], WebhookData<Type>>;
};

/**
 * Queues the jobs and the webhooks that subscribe to these events. Pass the transaction that made
 * the change, so that they run only if it commits.
 */
export async function publish(
  deps: Deps,
  db: Queryable,
  published: DomainEvent | DomainEvent[],
): Promise<void> {
  const events = [published].flat();
  await deps.jobs.enqueueAll(db, events.flatMap(deps.jobs.subscribersOf));
  await deps.queueWebhooks(deps, db, events);
}

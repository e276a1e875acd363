import type { WebhookData, WebhookEndpoint, WebhookEventType } from '@markethall/shared';
import { DEFAULT_LOCALE } from '@markethall/shared/locale';
import { and, arrayOverlaps, isNull, or } from 'drizzle-orm';
import { groupBy } from '../../infra/collections';
import { insertMany, isAnyOf } from '../../infra/db/bulk';
import type { Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { newId } from '../../infra/ids';
import { forReader } from '../../infra/words';
import { wakeCourierJob } from './courier';
import { type EndpointRow, webhookDeliveries, webhookEndpoints } from './tables';

type NewsType = WebhookEndpoint['events'][number];

export type News = {
  [Type in NewsType]: {
    type: Type;
    /** The shops that it concerns. The marketplace's owner hears of all. */
    sellerIds: string[];
    /** Called only if someone listens: a shop, or with null the owner. */
    read: (deps: Deps, listener: string | null) => Promise<WebhookData<Type>> | WebhookData<Type>;
  };
}[NewsType];

type Listener = Pick<EndpointRow, 'id' | 'sellerId' | 'events'>;
type NewDelivery = typeof webhookDeliveries.$inferInsert;

/** Queues webhooks in the transaction that caused them, with things as they stand in it. */
export async function announce(deps: Deps, tx: Transaction, news: News[]): Promise<void> {
  if (news.length === 0) return;
  const listeners = groupBy(await findListeners(tx, news), ({ sellerId }) => sellerId);
  if (listeners.size === 0) return;

  const inside = { ...deps, db: tx };
  const deliveries: NewDelivery[] = [];
  for (const { type, sellerIds, read } of news) {
    for (const listener of [...sellerIds, null]) {
      const endpoints =
        listeners.get(listener)?.filter(({ events }) => events.includes(type)) ?? [];
      if (endpoints.length === 0) continue;
      const data = await forReader(DEFAULT_LOCALE, () => read(inside, listener));
      const sellerId = listener ?? (sellerIds.length === 1 ? sellerIds[0] : null) ?? null;
      for (const { id } of endpoints)
        deliveries.push(newDelivery(deps, id, { type, sellerId, data }));
    }
  }
  if (deliveries.length === 0) return;

  await tx.execute(insertMany(webhookDeliveries, deliveries));
  for (const endpointId of new Set(deliveries.map((delivery) => delivery.endpointId))) {
    await deps.jobs.enqueue(tx, wakeCourierJob, { endpointId });
  }
}

export function newDelivery(
  { now }: Deps,
  endpointId: string,
  { type, sellerId, data }: { type: WebhookEventType; sellerId: string | null; data: object },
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

/** They are held, so that one which is removed just now cannot fail the caller's transaction. */
function findListeners(tx: Transaction, news: News[]): Promise<Listener[]> {
  const { id, sellerId, events, isEnabled } = webhookEndpoints;
  const shops = [...new Set(news.flatMap(({ sellerIds }) => sellerIds))];
  const types = [...new Set(news.map(({ type }) => type))];
  return tx
    .select({ id, sellerId, events })
    .from(webhookEndpoints)
    .where(
      and(isEnabled, or(isNull(sellerId), isAnyOf(sellerId, shops)), arrayOverlaps(events, types)),
    )
    .for('key share');
}

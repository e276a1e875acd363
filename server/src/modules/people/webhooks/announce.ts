import type { WebhookData, WebhookEndpoint, WebhookEventType } from '@markethall/shared';
import { DEFAULT_LOCALE } from '@markethall/shared/locale';
import { and, isNull, or } from 'drizzle-orm';
import { groupBy } from '../../../infra/collections';
import { insertMany } from '../../../infra/db/bulk';
import type { Transaction } from '../../../infra/db/database';
import { isInList, prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { planned } from '../../../infra/jobs/queue';
import { forReader } from '../../../infra/words';
import { wakeCourierJob } from './courier';
import { webhookDeliveries, webhookEndpoints } from './tables';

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

type NewDelivery = typeof webhookDeliveries.$inferInsert;

/** Queues webhooks in the transaction that caused them, with things as they stand in it. */
export async function announce(deps: Deps, tx: Transaction, news: News[]): Promise<void> {
  if (news.length === 0) return;
  const shops = [...new Set(news.flatMap(({ sellerIds }) => sellerIds))];
  const listeners = groupBy(await selectListeners(tx, { shops }), ({ sellerId }) => sellerId);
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
  const endpointIds = [...new Set(deliveries.map(({ endpointId }) => endpointId))];
  await deps.jobs.enqueueAll(
    tx,
    endpointIds.map((endpointId) => planned(wakeCourierJob, { endpointId })),
  );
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
const selectListeners = prepared((db, { shops }: Slots<{ shops: string[] }>) => {
  const { id, sellerId, events, isEnabled } = webhookEndpoints;
  return db
    .select({ id, sellerId, events })
    .from(webhookEndpoints)
    .where(and(isEnabled, or(isNull(sellerId), isInList(sellerId, shops))))
    .for('key share');
});

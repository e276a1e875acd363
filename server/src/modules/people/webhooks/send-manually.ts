import type { WebhookDelivery } from '@markethall/shared';
import { and, eq, ne } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError, notFound, RateLimited } from '../../../infra/errors';
import type { Limit } from '../../../infra/rate-limiter';
import { say } from '../../../infra/words';
import { deliverJob } from './deliver';
import { postDelivery } from './post-delivery';
import { toDelivery } from './queries';
import { newDelivery } from './queue-webhooks';
import { recordAttempt } from './record-attempt';
import { type DeliveryRow, type EndpointRow, webhookDeliveries } from './tables';

/** Anyone can open a shop, so this limit stops manual sends from being used to flood a server. */
const MANUAL_SEND_LIMIT: Limit = { name: 'webhook-on-request', max: 30, seconds: 60 };

export async function sendTest(deps: Deps, endpoint: EndpointRow): Promise<WebhookDelivery> {
  await countRequest(deps, endpoint);
  const { id, sellerId } = endpoint;
  const test = newDelivery(deps, id, { type: 'webhook.test', sellerId, data: { endpointId: id } });
  const rows = await deps.db
    .insert(webhookDeliveries)
    .values({ ...test, status: 'failed', nextAttemptAt: null })
    .returning();
  return sendNow(deps, endpoint, onlyRow(rows));
}

export async function resend(
  deps: Deps,
  endpoint: EndpointRow,
  delivery: DeliveryRow,
): Promise<WebhookDelivery> {
  await countRequest(deps, endpoint);
  return sendNow(deps, endpoint, delivery);
}

/** Requeues an endpoint's failed deliveries, each with a full new retry period. */
export async function resendFailed(deps: Deps, endpoint: EndpointRow): Promise<{ count: number }> {
  if (!endpoint.isEnabled) throw new AppError('step_not_possible', say('webhooks.switchOnFirst'));
  await countRequest(deps, endpoint);
  const { endpointId, status, type } = webhookDeliveries;
  return deps.db.transaction(async (tx) => {
    const { rowCount } = await tx
      .update(webhookDeliveries)
      .set({ status: 'pending', nextAttemptAt: deps.now(), failures: 0, firstFailedAt: null })
      .where(and(eq(endpointId, endpoint.id), eq(status, 'failed'), ne(type, 'webhook.test')));
    await deps.jobs.enqueue(tx, deliverJob, { endpointId: endpoint.id });
    return { count: rowCount ?? 0 };
  });
}

async function sendNow(
  deps: Deps,
  endpoint: EndpointRow,
  delivery: DeliveryRow,
): Promise<WebhookDelivery> {
  const attempt = await postDelivery(deps, endpoint, delivery, deps.now());
  const saved = await recordAttempt(deps, delivery, attempt, { isManual: true });
  if (!saved) throw notFound('webhookEndpoint');
  return toDelivery(saved);
}

async function countRequest({ limiter }: Deps, { sellerId }: EndpointRow): Promise<void> {
  const { isAllowed, resetSeconds } = await limiter.count(MANUAL_SEND_LIMIT, sellerId ?? 'owner');
  if (!isAllowed)
    throw new RateLimited(say('webhooks.tooOften', { max: MANUAL_SEND_LIMIT.max }), resetSeconds);
}

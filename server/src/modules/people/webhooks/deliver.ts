import { and, eq, isNull, lt, lte, min, or, isNotNull } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { after } from '../../../infra/time';
import { postDelivery, TIMEOUT_MS } from './post-delivery';
import { recordAttempt } from './record-attempt';
import { type DeliveryRow, type EndpointRow, webhookDeliveries, webhookEndpoints } from './tables';

const BATCH_SIZE = 8;
/** Long enough for one batch. After this, the lease's holder is assumed to have crashed. */
const LEASE_MS = 2 * TIMEOUT_MS;

/**
 * Sends one batch of an endpoint's due deliveries, and queues itself for the next. The lease keeps
 * an endpoint to one slot, so a slow endpoint delays only its own deliveries.
 */
export const deliverJob: Job<{ endpointId: string }> = {
  name: 'webhooks.wake-courier',
  title: 'webhook',
  pool: 'webhooks',
  async run(deps, { endpointId }) {
    const endpoint = await takeLease(deps, endpointId);
    if (!endpoint) return;
    await deliver(deps, endpoint, await findDue(deps, endpointId));
    await releaseLease(deps, endpoint);
    // After the release, so that it sees deliveries whose own job found the lease taken.
    await queueNextBatch(deps, endpointId);
  },
};

/** Resumes the endpoints whose job crashed while it held the lease. */
export const sweepDeliveriesJob: Job = {
  name: 'webhooks.sweep',
  title: 'webhook',
  schedule: '* * * * *',
  async run({ db, jobs, now }) {
    const waiting = await db
      .selectDistinct({ endpointId: webhookDeliveries.endpointId })
      .from(webhookDeliveries)
      .where(lte(webhookDeliveries.nextAttemptAt, now()));
    for (const endpoint of waiting) await jobs.enqueue(db, deliverJob, endpoint);
  },
};

async function takeLease({ db, now }: Deps, endpointId: string): Promise<EndpointRow | undefined> {
  const { id, busyUntil } = webhookEndpoints;
  const [endpoint] = await db
    .update(webhookEndpoints)
    .set({ busyUntil: after(now(), LEASE_MS) })
    .where(and(eq(id, endpointId), or(isNull(busyUntil), lt(busyUntil, now()))))
    .returning();
  return endpoint;
}

/** Does nothing if the lease has expired and another job has taken it. */
async function releaseLease({ db }: Deps, { id, busyUntil }: EndpointRow): Promise<void> {
  const isOurs = busyUntil ? eq(webhookEndpoints.busyUntil, busyUntil) : undefined;
  await db
    .update(webhookEndpoints)
    .set({ busyUntil: null })
    .where(and(eq(webhookEndpoints.id, id), isOurs));
}

function findDue({ db, now }: Deps, id: string): Promise<DeliveryRow[]> {
  const { endpointId, canWait, nextAttemptAt } = webhookDeliveries;
  return db
    .select()
    .from(webhookDeliveries)
    .where(and(eq(endpointId, id), lte(nextAttemptAt, now())))
    .orderBy(canWait, nextAttemptAt)
    .limit(BATCH_SIZE);
}

async function deliver(deps: Deps, endpoint: EndpointRow, due: DeliveryRow[]): Promise<void> {
  const at = deps.now();
  const sent = await Promise.all(
    due.map(async (row) => ({ row, attempt: await postDelivery(deps, endpoint, row, at) })),
  );
  // One by one, so that a job holds at most one database connection.
  for (const { row, attempt } of sent) {
    await recordAttempt(deps, row, attempt, { isManual: false });
  }
}

async function queueNextBatch({ db, jobs, now }: Deps, id: string): Promise<void> {
  const { endpointId, nextAttemptAt } = webhookDeliveries;
  const [next] = await db
    .select({ at: min(nextAttemptAt) })
    .from(webhookDeliveries)
    .where(and(eq(endpointId, id), isNotNull(nextAttemptAt)));
  if (!next?.at) return;
  const delayMs = Math.max(0, next.at.getTime() - now().getTime());
  await jobs.enqueue(db, deliverJob, { endpointId: id }, { delayMs, key: `webhooks:${id}` });
}

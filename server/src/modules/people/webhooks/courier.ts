import { and, eq, isNull, lt, lte, min, or, isNotNull } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { after } from '../../../infra/time';
import { postDelivery, TIMEOUT_MS } from './post-delivery';
import { recordAttempt } from './record-attempt';
import { type DeliveryRow, type EndpointRow, webhookDeliveries, webhookEndpoints } from './tables';

const AT_ONCE = 8;

/** After this, an endpoint's courier is taken to have died with its process. */
const TURN_MS = 2 * TIMEOUT_MS;

/** Each endpoint gets a courier of its own, outside the worker's slots: it can delay only itself. */
export const wakeCourierJob: Job<{ endpointId: string }> = {
  name: 'webhooks.wake-courier',
  async run(deps, { endpointId }) {
    const endpoint = await takeTurn(deps, endpointId);
    if (endpoint) deps.errands.start((stopping) => deliverWhatIsDue(deps, endpoint, stopping));
  },
};

/** Picks up after a courier that died. */
export const sweepDeliveriesJob: Job = {
  name: 'webhooks.sweep',
  schedule: '* * * * *',
  async run({ db, jobs, now }) {
    const waiting = await db
      .selectDistinct({ endpointId: webhookDeliveries.endpointId })
      .from(webhookDeliveries)
      .where(lte(webhookDeliveries.nextAttemptAt, now()));
    for (const endpoint of waiting) await jobs.enqueue(db, wakeCourierJob, endpoint);
  },
};

async function takeTurn({ db, now }: Deps, endpointId: string): Promise<EndpointRow | undefined> {
  const { id, busyUntil } = webhookEndpoints;
  const [endpoint] = await db
    .update(webhookEndpoints)
    .set({ busyUntil: after(now(), TURN_MS) })
    .where(and(eq(id, endpointId), or(isNull(busyUntil), lt(busyUntil, now()))))
    .returning();
  return endpoint;
}

/** Renews a turn, or with null ends it. The endpoint is read anew, as it may have been changed. */
async function moveTurn(
  { db }: Deps,
  { id, busyUntil }: EndpointRow,
  until: Date | null,
): Promise<EndpointRow | undefined> {
  const isOurs = busyUntil ? eq(webhookEndpoints.busyUntil, busyUntil) : undefined;
  const [endpoint] = await db
    .update(webhookEndpoints)
    .set({ busyUntil: until })
    .where(and(eq(webhookEndpoints.id, id), isOurs))
    .returning();
  return endpoint;
}

async function deliverWhatIsDue(
  deps: Deps,
  first: EndpointRow,
  stopping: AbortSignal,
): Promise<void> {
  let endpoint = first;
  while (!stopping.aborted) {
    const due = await findDue(deps, endpoint.id);
    if (due.length === 0) break;
    await deliver(deps, endpoint, due);
    const renewed = await moveTurn(deps, endpoint, after(deps.now(), TURN_MS));
    if (!renewed) return;
    endpoint = renewed;
  }
  await moveTurn(deps, endpoint, null);
  // Only now, so that it sees what was queued while the turn was still ours.
  await planNextTurn(deps, endpoint.id);
}

function findDue({ db, now }: Deps, id: string): Promise<DeliveryRow[]> {
  const { endpointId, canWait, nextAttemptAt } = webhookDeliveries;
  return db
    .select()
    .from(webhookDeliveries)
    .where(and(eq(endpointId, id), lte(nextAttemptAt, now())))
    .orderBy(canWait, nextAttemptAt)
    .limit(AT_ONCE);
}

async function deliver(deps: Deps, endpoint: EndpointRow, due: DeliveryRow[]): Promise<void> {
  const at = deps.now();
  const sent = await Promise.all(
    due.map(async (row) => ({ row, attempt: await postDelivery(deps, endpoint, row, at) })),
  );
  // One by one, so that a courier holds one of the database's connections at most.
  for (const { row, attempt } of sent) {
    await recordAttempt(deps, row, attempt, { wasAskedFor: false });
  }
}

async function planNextTurn({ db, jobs, now }: Deps, id: string): Promise<void> {
  const { endpointId, nextAttemptAt } = webhookDeliveries;
  const [next] = await db
    .select({ at: min(nextAttemptAt) })
    .from(webhookDeliveries)
    .where(and(eq(endpointId, id), isNotNull(nextAttemptAt)));
  if (!next?.at) return;
  const delayMs = Math.max(0, next.at.getTime() - now().getTime());
  await jobs.enqueue(db, wakeCourierJob, { endpointId: id }, { delayMs, key: `courier:${id}` });
}

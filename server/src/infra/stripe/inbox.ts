import { lt, max } from 'drizzle-orm';
import { insertMany } from '../db/bulk';
import { onlyRow, type Queryable } from '../db/database';
import type { Deps } from '../deps';
import type { Job } from '../jobs/job';
import { planned } from '../jobs/queue';
import { after, DAY } from '../time';
import type { EventType } from './destinations';
import { stripeEvents } from './tables';

/** Stripe can resend an event for 30 days. */
const KEEP_MS = 35 * DAY;

/** Which object changed, and on which account. The job fetches its current state from Stripe. */
export interface StripeHint {
  objectId: string;
  account: string | null;
}

export type StripeEventHandlers = Partial<Record<EventType, Job<StripeHint>>>;

export type IncomingEvent = Omit<typeof stripeEvents.$inferSelect, 'receivedAt'>;

/** Stores an event and queues its jobs, unless it is a duplicate. */
export function receiveEvent(
  { db, jobs }: Deps,
  event: IncomingEvent,
  handlers: Job<StripeHint>[],
): Promise<void> {
  const { objectId, account } = event;
  const queued = objectId ? handlers.map((job) => planned(job, { objectId, account })) : [];
  return jobs.enqueueIfNew(db, insertMany(stripeEvents, [event]), queued);
}

export async function findLastEventTime(db: Queryable): Promise<Date | null> {
  return onlyRow(await db.select({ at: max(stripeEvents.receivedAt) }).from(stripeEvents)).at;
}

export const pruneInboxJob: Job = {
  name: 'stripe.prune-inbox',
  title: 'prune',
  schedule: '20 3 * * *',
  pool: 'background',
  run: ({ db, now }) =>
    db.delete(stripeEvents).where(lt(stripeEvents.receivedAt, after(now(), -KEEP_MS))),
};

// A buyer's subscription, or a shop's plan, is changed by one request at a time.
import { and, eq, isNull, lt, or } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { after, MINUTE } from '../../../infra/time';
import { say } from '../../../infra/words';

/** Longer than a request to Stripe can take, including the SDK's retries. */
export const REQUEST_MS = 3 * MINUTE;

export function isChanging({ changingSince }: { changingSince: Date | null }, now: Date): boolean {
  return changingSince !== null && now <= after(changingSince, REQUEST_MS);
}

/** The lease is also a record from which the change's idempotency key is derived. */
export async function withLease(
  { db, now }: Deps,
  table: PgTable & Record<'id' | 'changingSince', PgColumn>,
  id: string,
  change: (idempotencyKey: string) => Promise<void>,
): Promise<void> {
  const { changingSince } = table;
  const [since, isThisOne] = [now(), eq(table.id, id)];
  const isFree = or(isNull(changingSince), lt(changingSince, after(since, -REQUEST_MS)));
  const { rowCount } = await db
    .update(table)
    .set({ changingSince: since })
    .where(and(isThisOne, isFree));
  if (!rowCount) throw new AppError('request_in_progress', say('subscriptions.inProgress'));
  try {
    await change(`${id}-change-${since.getTime()}`);
  } finally {
    await db
      .update(table)
      .set({ changingSince: null })
      .where(and(isThisOne, eq(changingSince, since)));
  }
}

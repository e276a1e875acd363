// A lease lets one caller at a time send a transfer, without holding a transaction open meanwhile.
import { and, eq, isNotNull, isNull, or, sql } from 'drizzle-orm';
import { prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { after } from '../../../infra/time';
import { transfers } from './tables';

/** The holder renews its lease for as long as its process is alive. */
export const LEASE_MS = 20_000;
const RENEW_EVERY_MS = 4000;

export const takeLease = prepared(
  (db, { id, now, until }: Slots<{ id: string; now: Date; until: Date }>) => {
    const isFree = or(isNull(transfers.busyUntil), sql`${transfers.busyUntil} < ${now}`);
    return db
      .update(transfers)
      .set({ attempts: sql`${transfers.attempts} + 1`, isInDoubt: true, busyUntil: sql`${until}` })
      .where(and(eq(transfers.id, id), eq(transfers.status, 'owed'), isFree))
      .returning();
  },
);

export const releaseLease = prepared((db, { id }: Slots<{ id: string }>) =>
  db.update(transfers).set({ busyUntil: null }).where(eq(transfers.id, id)),
);

export async function whileRenewingLease<Result>(
  { db, log, now }: Deps,
  id: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const timer = setInterval(() => {
    db.update(transfers)
      .set({ busyUntil: after(now(), LEASE_MS) })
      .where(and(eq(transfers.id, id), isNotNull(transfers.busyUntil)))
      .catch((err: unknown) =>
        log.warn({ err, transferId: id }, 'Could not renew the lease on a transfer'),
      );
  }, RENEW_EVERY_MS);
  return work().finally(() => clearInterval(timer));
}

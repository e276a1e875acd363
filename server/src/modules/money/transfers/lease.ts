// One worker at a time sends a transfer, and holds no transaction open while it does.
import { and, eq, isNotNull, isNull, or, sql } from 'drizzle-orm';
import { prepared, type Slots } from '../../../infra/db/prepared';
import type { Deps } from '../../../infra/deps';
import { after } from '../../../infra/time';
import { transfers } from './tables';

/** A turn is prolonged for as long as its worker lives. */
export const TURN_MS = 20_000;
const PROLONG_EVERY_MS = 4000;

export const beginTurn = prepared(
  (db, { id, now, until }: Slots<{ id: string; now: Date; until: Date }>) => {
    const isFree = or(isNull(transfers.busyUntil), sql`${transfers.busyUntil} < ${now}`);
    return db
      .update(transfers)
      .set({ attempts: sql`${transfers.attempts} + 1`, isInDoubt: true, busyUntil: sql`${until}` })
      .where(and(eq(transfers.id, id), eq(transfers.status, 'owed'), isFree))
      .returning();
  },
);

export const endTurn = prepared((db, { id }: Slots<{ id: string }>) =>
  db.update(transfers).set({ busyUntil: null }).where(eq(transfers.id, id)),
);

export async function keepingTurn<Result>(
  { db, log, now }: Deps,
  id: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const timer = setInterval(() => {
    db.update(transfers)
      .set({ busyUntil: after(now(), TURN_MS) })
      .where(and(eq(transfers.id, id), isNotNull(transfers.busyUntil)))
      .catch((err: unknown) => log.warn({ err, transferId: id }, 'A turn was not prolonged'));
  }, PROLONG_EVERY_MS);
  return work().finally(() => clearInterval(timer));
}

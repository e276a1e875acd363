import { and, eq, gt, gte, isNull, lt, max, not, notExists, sql } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { after, DAY, HOUR } from '../../../infra/time';
import { cartLines } from '../../orders';
import { abandonedCarts } from './tables';

const ABANDONED_AFTER_MS = HOUR;
/** Long enough to catch up after a weekend's downtime. */
const LOOK_BACK_MS = 3 * DAY;
/** One week longer than the longest reminder delay that can be set. */
const OPEN_FOR_MS = 14 * DAY;
const BATCH = 500;

/** Records newly abandoned carts, and closes records that are too old. */
export async function recordAbandonedCarts(deps: Deps): Promise<void> {
  const { db, now } = deps;
  await db
    .update(abandonedCarts)
    .set({ endedAt: now(), email: null })
    .where(
      and(isNull(abandonedCarts.endedAt), lt(abandonedCarts.idleSince, after(now(), -OPEN_FOR_MS))),
    );

  for (let idle = await findIdleCarts(deps); idle.length > 0; idle = await findIdleCarts(deps)) {
    await db
      .insert(abandonedCarts)
      .values(
        // Keep the time as text. A Date drops microseconds, so the cart would look changed again.
        idle.map(({ cartId, since }) => ({ id: newId('left'), cartId, idleSince: sql`${since}` })),
      )
      .onConflictDoUpdate({
        target: abandonedCarts.cartId,
        targetWhere: isNull(abandonedCarts.endedAt),
        set: { idleSince: sql`excluded.idle_since` },
      });
  }
}

function findIdleCarts({ db, now }: Deps): Promise<{ cartId: string; since: string }[]> {
  const lastChange = max(cartLines.changedAt);
  const isRecorded = and(
    eq(abandonedCarts.cartId, cartLines.cartId),
    gte(abandonedCarts.idleSince, cartLines.changedAt),
  );
  return db
    .select({ cartId: cartLines.cartId, since: sql<string>`${lastChange}::text` })
    .from(cartLines)
    .where(
      and(
        gt(cartLines.changedAt, after(now(), -LOOK_BACK_MS)),
        not(cartLines.isSavedForLater),
        notExists(db.select().from(abandonedCarts).where(isRecorded)),
      ),
    )
    .groupBy(cartLines.cartId)
    .having(sql`${lastChange} <= ${after(now(), -ABANDONED_AFTER_MS)}`)
    .limit(BATCH);
}

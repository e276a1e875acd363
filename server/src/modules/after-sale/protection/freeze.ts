import type { NewFreeze } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import type { SellerOrderRow } from '../../orders';
import { findProtectedOrder } from './protected-orders';
import { notHeld } from './release';
import { reviewHold } from './review-hold';
import { freezes } from './tables';

export function freezeOrder(
  deps: Deps,
  sellerOrder: SellerOrderRow,
  { reason = '' }: NewFreeze,
): Promise<void> {
  const { id: sellerOrderId, sellerId } = sellerOrder;
  return reviewHold(deps, sellerOrder, async (tx) => {
    if ((await findProtectedOrder(tx, sellerOrderId))?.status !== 'held') throw notHeld();
    const at = await addFreeze(deps, tx, sellerOrderId, reason);
    if (at)
      await publish(deps, tx, {
        type: 'hold.frozen',
        data: { sellerOrderId, sellerId, reason, at },
      });
  });
}

export function unfreezeOrder(deps: Deps, sellerOrder: SellerOrderRow): Promise<void> {
  return reviewHold(deps, sellerOrder, async (tx) => {
    if (!(await findProtectedOrder(tx, sellerOrder.id))) throw notHeld();
    await removeFreeze(tx, sellerOrder.id);
  });
}

export function freezeShop(
  deps: Deps,
  sellerId: string,
  { reason = '' }: NewFreeze,
): Promise<void> {
  return deps.db.transaction(async (tx) => {
    const at = await addFreeze(deps, tx, sellerId, reason);
    if (at) await publish(deps, tx, { type: 'seller.frozen', data: { sellerId, reason, at } });
  });
}

export function unfreezeShop(deps: Deps, sellerId: string): Promise<void> {
  return deps.db.transaction(async (tx) => {
    if (!(await removeFreeze(tx, sellerId))) return;
    const at = deps.now().toISOString();
    await publish(deps, tx, { type: 'seller.unfrozen', data: { sellerId, at } });
  });
}

/** Returns the time of the freeze, or null if it was already frozen. */
async function addFreeze(
  { now }: Deps,
  tx: Transaction,
  subjectId: string,
  reason: string,
): Promise<string | null> {
  const [added] = await tx
    .insert(freezes)
    .values({ subjectId, reason, createdAt: now() })
    .onConflictDoNothing()
    .returning();
  return added?.createdAt.toISOString() ?? null;
}

async function removeFreeze(tx: Transaction, subjectId: string): Promise<boolean> {
  return (await tx.delete(freezes).where(eq(freezes.subjectId, subjectId)).returning()).length > 0;
}

import { sum } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { holds, releaseHold } from '../../money';
import type { SellerOrderRow } from '../../orders';
import { findProtectedOrder, listHeldOrders } from './protected-orders';
import { reviewHold } from './review-hold';
import { isRefundOwed, openCaseOf } from './schedule';

/** The owner's release overrides their own freeze or suspension, but not an open case. */
export function releaseOrder(deps: Deps, sellerOrder: SellerOrderRow): Promise<void> {
  return reviewHold(deps, sellerOrder, async (tx, locked) => {
    const order = await findProtectedOrder(tx, sellerOrder.id);
    if (order?.status === 'released') return;
    if (order?.status !== 'held') throw notHeld();
    const openCase = openCaseOf(order);
    if (openCase) throw new AppError('step_not_possible', say(`protection.stillOpen.${openCase}`));
    await releaseHold(deps, tx, locked, sellerOrder.id);
  });
}

export async function releaseShop(
  deps: Deps,
  sellerId: string,
): Promise<{ released: number; releasedCount: number }> {
  const amounts: number[] = [];
  for (const sellerOrder of await listHeldOrders(deps.db, eq(holds.sellerId, sellerId))) {
    await reviewHold(deps, sellerOrder, async (tx, locked) => {
      const order = await findProtectedOrder(tx, sellerOrder.id);
      if (order?.status !== 'held' || order.freeze || openCaseOf(order) || isRefundOwed(order))
        return;
      await releaseHold(deps, tx, locked, sellerOrder.id);
      amounts.push(order.hold.amount);
    });
  }
  return { released: sum(amounts), releasedCount: amounts.length };
}

export function notHeld(): AppError {
  return new AppError('step_not_possible', say('protection.notHeld'));
}

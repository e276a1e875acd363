import type { ItemCount } from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { isStillAtShop, restockItems, type SellerOrderRow } from '../../orders';
import { lockPayment, sellerOrderOf } from '../payments/queries';
import { quantityOf, type RefundBasis } from './price-refund';
import { readRefundBasis } from './queries';

/** Restocks up to a total, so that retrying a failed refund does not restock the items twice. */
export async function restockRefunded(
  deps: Deps,
  tx: Transaction,
  sellerOrder: SellerOrderRow,
): Promise<void> {
  const { items, refunds } = await readRefundBasis(tx, sellerOrder);
  const restocking = refunds.filter(
    ({ restock, isBooked, status }) => restock && (isBooked || status === 'pending'),
  );
  const allLines = restocking.flatMap(({ lines }) => lines);
  const allUnshipped = restocking.flatMap(({ unshipped }) => unshipped);
  const targets = items.map((item) => {
    const unshipped = quantityOf(allUnshipped, item.id);
    return { item, unshipped, returned: quantityOf(allLines, item.id) - unshipped };
  });
  await restockItems(deps, tx, targets);
}

/** A chargeback, or a refund of an amount, has no way to say that its units go back in stock. */
export function restockableOf({ sellerOrder, items }: RefundBasis): ItemCount[] {
  if (!isCalledOff(sellerOrder)) return [];
  return items
    .filter(
      ({ tookStock, cancelled, restockedUnshipped }) => tookStock && cancelled > restockedUnshipped,
    )
    .map((item) => ({ itemId: item.id, quantity: item.cancelled - item.restockedUnshipped }));
}

/** Returns the units that it restocked. */
export function restockUnshipped(
  deps: Deps,
  { id, paymentId }: SellerOrderRow,
): Promise<ItemCount[]> {
  return deps.db.transaction(async (tx) => {
    const basis = await readRefundBasis(tx, sellerOrderOf(await lockPayment(tx, paymentId), id));
    if (!isCalledOff(basis.sellerOrder))
      throw new AppError('step_not_possible', say('fulfilment.notRestockable'));
    const targets = basis.items.map((item) => ({ item, unshipped: item.cancelled, returned: 0 }));
    await restockItems(deps, tx, targets);
    return restockableOf(basis);
  });
}

function isCalledOff(sellerOrder: SellerOrderRow): boolean {
  const { fulfilment, total, refunded, disputed } = sellerOrder;
  if (isStillAtShop(sellerOrder)) return false;
  return fulfilment === 'cancelled' || (total > 0 && refunded + disputed >= total);
}

import type { FulfilmentStep } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { handOverUnits, linesToShip, listItemRows, sellerOrders } from '../../orders';
import { checkStep } from './check-step';
import { lockOwnOrder, type OrderKey, type OwnOrder } from './own-order';
import { correctTracking, shipItems } from './ship-items';

export function fulfilOrder(deps: Deps, key: OrderKey, step: FulfilmentStep): Promise<void> {
  return deps.db.transaction(async (tx) => {
    const order = await lockOwnOrder(tx, key);
    if (step.status !== 'shipped') return takeFulfilmentStep(deps, tx, order, step.status);
    if (step.shipmentId ?? order.sellerOrder.fulfilment === 'shipped')
      return correctTracking(deps, tx, order, step);
    return shipItems(deps, tx, order, step);
  });
}

/** Call it with the seller order locked. Repeating a step keeps the time it was first taken. */
export async function takeFulfilmentStep(
  deps: Deps,
  tx: Transaction,
  order: OwnOrder,
  status: 'ready_for_pickup' | 'delivered',
): Promise<void> {
  checkStep(order, status);
  const { sellerOrder } = order;
  const { id, sellerId, dispatchedAt, deliveredAt } = sellerOrder;
  if (status === 'delivered')
    await handOverUnits(deps, tx, id, linesToShip(await listItemRows(tx, id), sellerOrder));
  // Drizzle leaves a column as it is when its value is undefined.
  await tx
    .update(sellerOrders)
    .set({
      fulfilment: status,
      dispatchedAt: status === 'delivered' ? undefined : (dispatchedAt ?? deps.now()),
      deliveredAt: status === 'delivered' ? (deliveredAt ?? deps.now()) : undefined,
      isDeliveryAssumed: false,
    })
    .where(eq(sellerOrders.id, id));
  if (status !== sellerOrder.fulfilment)
    await publish(deps, tx, { type: `order.${status}`, data: { sellerOrderId: id, sellerId } });
}

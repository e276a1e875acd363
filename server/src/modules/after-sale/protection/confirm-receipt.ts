import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { publish } from '../../../infra/events/publish';
import { say } from '../../../infra/words';
import { sellerOrderOf } from '../../money';
import { isPartlyShipped, type SellerOrderRow, sellerOrders } from '../../orders';
import { takeFulfilmentStep } from '../fulfilment/fulfil-order';
import { reviewHold } from './review-hold';

/** The buyer may confirm before the shop has marked anything, as shops forget to. */
export function confirmReceipt(deps: Deps, order: SellerOrderRow): Promise<void> {
  return reviewHold(deps, order, async (tx, locked) => {
    const sellerOrder = sellerOrderOf(locked, order.id);
    if (sellerOrder.receivedAt) return;
    if (!sellerOrder.paidAt) throw new AppError('step_not_possible', say('protection.notPaid'));

    await tx
      .update(sellerOrders)
      .set({ receivedAt: deps.now() })
      .where(eq(sellerOrders.id, order.id));
    await takeFulfilmentStep(deps, tx, { sellerOrder, payment: locked.payment }, 'delivered');
    const data = { sellerOrderId: order.id, sellerId: order.sellerId };
    await publish(deps, tx, { type: 'order.received', data });
  });
}

/** Whether confirming would change anything that the buyer or the shop can see. */
export function canConfirmReceipt(sellerOrder: SellerOrderRow, isHeld: boolean): boolean {
  const { paidAt, receivedAt, fulfilment, delivery, total, refunded } = sellerOrder;
  const isCalledOff = fulfilment === 'cancelled' || (total > 0 && refunded >= total);
  if (!paidAt || receivedAt || isCalledOff || isPartlyShipped(sellerOrder)) return false;
  return isHeld || (delivery !== null && fulfilment !== 'delivered');
}

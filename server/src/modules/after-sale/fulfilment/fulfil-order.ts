import type { FulfilmentStep } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import {
  announceOrders,
  orderDispatched,
  type PaymentRow,
  recordFulfilment,
  type SellerOrderRow,
} from '../../orders';
import { lockOwnOrder, type OrderKey } from './own-order';

export function fulfilOrder(deps: Deps, key: OrderKey, step: FulfilmentStep): Promise<void> {
  const { db, jobs, now } = deps;
  return db.transaction(async (tx) => {
    const { part, payment } = await lockOwnOrder(tx, key);
    const objection = findObjection(part, payment, step);
    if (objection) throw new AppError('step_not_possible', objection);
    await recordFulfilment(tx, part, step, now());
    // Shipping again corrects the tracking. Any other step that is taken again changes nothing.
    if (step.status === 'shipped' || step.status !== part.fulfilment) {
      await announceOrders(deps, tx, `order.${step.status}`, [part]);
    }
    if (step.status !== 'delivered' && !part.dispatchedAt) {
      await jobs.publish(tx, orderDispatched, { sellerOrderId: part.id });
    }
  });
}

function findObjection(
  { delivery, fulfilment, total, refunded, platformFunded, fundingReturned }: SellerOrderRow,
  payment: PaymentRow,
  { status }: FulfilmentStep,
): string | null {
  if (['cancelled', 'expired'].includes(payment.status) || fulfilment === 'cancelled')
    return say('fulfilment.calledOff');
  const isAllRefunded = total > 0 && refunded >= total && fundingReturned >= platformFunded;
  if (fulfilment === 'unfulfilled' && isAllRefunded) return say('fulfilment.beingRefunded');
  if (fulfilment === 'delivered' && status !== 'delivered')
    return say('fulfilment.alreadyDelivered');
  if (status === 'shipped' && delivery?.kind !== 'shipping')
    return say('fulfilment.notForShipping');
  if (status === 'ready_for_pickup' && delivery?.kind !== 'pickup')
    return say('fulfilment.notForPickup');

  const mayGoUnpaid = status === 'ready_for_pickup' && payment.method === 'on_pickup';
  return payment.status === 'paid' || mayGoUnpaid ? null : say('fulfilment.markPaidFirst');
}

import type { FulfilmentStep } from '@markethall/shared';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { remainingOf } from '../../money';
import { isPartlyShipped } from '../../orders';
import type { OwnOrder } from './own-order';

/** Throws unless the order can be moved to `status`. */
export function checkStep(order: OwnOrder, status: FulfilmentStep['status']): void {
  const refusal = findRefusal(order, status);
  if (refusal) throw new AppError('step_not_possible', refusal);
}

function findRefusal(
  { sellerOrder, payment }: OwnOrder,
  status: FulfilmentStep['status'],
): string | null {
  const { delivery, fulfilment, total, refunded } = sellerOrder;
  if (['cancelled', 'expired'].includes(payment.status) || fulfilment === 'cancelled')
    return say('fulfilment.calledOff');
  const isAllRefunded =
    total > 0 && refunded >= total && remainingOf(sellerOrder).platformFunded === 0;
  if (fulfilment === 'unfulfilled' && isAllRefunded) return say('fulfilment.beingRefunded');
  if (fulfilment === 'delivered' && status !== 'delivered')
    return say('fulfilment.alreadyDelivered');
  if (status === 'delivered' && isPartlyShipped(sellerOrder))
    return say('fulfilment.partlyShipped');
  if (status === 'shipped' && delivery?.kind !== 'shipping')
    return say('fulfilment.notForShipping');
  if (status === 'ready_for_pickup' && delivery?.kind !== 'pickup')
    return say('fulfilment.notForPickup');

  const mayGoUnpaid = status === 'ready_for_pickup' && payment.method === 'on_pickup';
  return payment.status === 'paid' || mayGoUnpaid ? null : say('fulfilment.markPaidFirst');
}

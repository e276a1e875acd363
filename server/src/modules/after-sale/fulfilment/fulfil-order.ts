import type { FulfilmentStep } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { AppError } from '../../../infra/errors';
import { publish } from '../../../infra/events/publish';
import { say } from '../../../infra/words';
import { remainingOf } from '../../money';
import { type PaymentRow, type SellerOrderRow, sellerOrders } from '../../orders';
import { lockOwnOrder, type OrderKey, type OwnOrder } from './own-order';

export function fulfilOrder(deps: Deps, key: OrderKey, step: FulfilmentStep): Promise<void> {
  return deps.db.transaction(async (tx) => {
    const order = await lockOwnOrder(tx, key);
    await takeFulfilmentStep(deps, tx, order, mergeTracking(step, order.sellerOrder));
  });
}

function mergeTracking(step: FulfilmentStep, { tracking }: SellerOrderRow): FulfilmentStep {
  // Leaving a tracking field out clears it, so that is merged like any other change.
  const { carrier = '', trackingNumber = '', trackingUrl = '' } = step;
  return mergeEdit(
    { ...step, carrier, trackingNumber, trackingUrl },
    {
      carrier: tracking?.carrier ?? '',
      trackingNumber: tracking?.number ?? '',
      trackingUrl: tracking?.url ?? '',
    },
  );
}

/** Call it with the seller order locked. */
export async function takeFulfilmentStep(
  deps: Deps,
  tx: Transaction,
  { sellerOrder, payment }: OwnOrder,
  step: FulfilmentStep,
): Promise<void> {
  const refusal = findRefusal(sellerOrder, payment, step);
  if (refusal) throw new AppError('step_not_possible', refusal);
  await saveStep(tx, sellerOrder, step, deps.now());

  // Shipping again corrects the tracking. Repeating any other step changes nothing.
  const data = { sellerOrderId: sellerOrder.id, sellerId: sellerOrder.sellerId };
  if (step.status === 'shipped') {
    const isCorrection = sellerOrder.dispatchedAt !== null;
    await publish(deps, tx, { type: 'order.shipped', data: { ...data, isCorrection } });
  } else if (step.status !== sellerOrder.fulfilment) {
    await publish(deps, tx, { type: `order.${step.status}`, data });
  }
}

function findRefusal(
  sellerOrder: SellerOrderRow,
  payment: PaymentRow,
  { status }: FulfilmentStep,
): string | null {
  const { delivery, fulfilment, total, refunded } = sellerOrder;
  if (['cancelled', 'expired'].includes(payment.status) || fulfilment === 'cancelled')
    return say('fulfilment.calledOff');
  const isAllRefunded =
    total > 0 && refunded >= total && remainingOf(sellerOrder).platformFunded === 0;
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

/** Repeating a step keeps the time at which it was first taken. */
async function saveStep(
  tx: Transaction,
  sellerOrder: SellerOrderRow,
  step: FulfilmentStep,
  now: Date,
): Promise<void> {
  const { status, carrier, trackingNumber, trackingUrl } = step;
  const given = {
    carrier: carrier || null,
    number: trackingNumber || null,
    url: trackingUrl || null,
  };
  const tracking = Object.values(given).some(Boolean) ? given : null;
  // Drizzle leaves a column as it is when its value is undefined.
  await tx
    .update(sellerOrders)
    .set({
      fulfilment: status,
      dispatchedAt: status === 'delivered' ? undefined : (sellerOrder.dispatchedAt ?? now),
      deliveredAt: status === 'delivered' ? (sellerOrder.deliveredAt ?? now) : undefined,
      isDeliveryAssumed: false,
      tracking: status === 'shipped' ? tracking : undefined,
    })
    .where(eq(sellerOrders.id, sellerOrder.id));
}

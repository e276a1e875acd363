import type { OrderStatus } from '@markethall/shared';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { getPayment, settlePayment, voidPayment } from '../../money';
import type { PaymentRow } from '../../orders';
import { getOwnOrder, type OrderKey } from './own-order';

// Stripe never sees an offline payment, so the seller marks it as paid or cancels it.

export function markOrderPaid(deps: Deps, key: OrderKey): Promise<void> {
  return endPayment(deps, key, 'paid', (tx, { id }) =>
    settlePayment(deps, tx, id, { paidAt: deps.now() }),
  );
}

export function cancelUnpaidOrder(deps: Deps, key: OrderKey): Promise<void> {
  return endPayment(deps, key, 'cancelled', (tx, payment) =>
    voidPayment(deps, tx, payment, 'cancelled'),
  );
}

async function endPayment(
  { db }: Deps,
  key: OrderKey,
  wanted: OrderStatus,
  end: (tx: Transaction, payment: PaymentRow) => Promise<void>,
): Promise<void> {
  const { payment } = await getOwnOrder(db, key);
  if (payment.provider !== 'manual')
    throw new AppError('step_not_possible', say('fulfilment.paidThroughStripe'));

  await db.transaction((tx) => end(tx, payment));
  const { status } = await getPayment(db, payment.id);
  if (status !== wanted) {
    throw new AppError(
      'step_not_possible',
      status === 'paid' ? say('fulfilment.alreadyPaid') : say('fulfilment.calledOff'),
    );
  }
}

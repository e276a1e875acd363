import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { countClawback } from '../../orders';
import { bookClawback, bookRefundPaid } from '../payments/book-clawback';
import { type LockedPayment, sellerOrderOf } from '../payments/queries';
import { refundEvent } from './events';
import { restockRefunded } from './restock';
import { type RefundRow, refunds } from './tables';
import { closeIfNothingLeft, undoCancellation } from './unshipped-units';

export interface RefundUpdate {
  /** `sending` if Stripe has turned it down until there are funds. */
  status: RefundRow['status'];
  /** Whether the funds have left the account, which can happen while the refund is pending. */
  isDebited: boolean;
  needsFunds?: boolean;
  stripeRefundId?: string;
  failure?: string;
  at: Date;
}

const PROGRESS: RefundRow['status'][] = ['sending', 'pending', 'succeeded', 'failed'];

/**
 * Moves a refund's status forward, never back, and updates the ledger to match. It is booked before
 * its money leaves, because the seller's and the marketplace's parts are what pays for it.
 */
export async function bookRefund(
  deps: Deps,
  tx: Transaction,
  lockedPayment: LockedPayment,
  refund: RefundRow,
  update: RefundUpdate,
): Promise<void> {
  const { status, stripeRefundId = refund.stripeRefundId, failure = null } = update;
  if (refund.status === 'failed' || PROGRESS.indexOf(status) < PROGRESS.indexOf(refund.status))
    return;

  const isBooked = status !== 'failed';
  const hasLeft = update.isDebited || (refund.isBooked && !refund.isPayable);
  const isPayable = isBooked && !hasLeft;
  const isOpen = status === 'sending' || status === 'pending';
  // An answer that arrives late must not make a refund wait again.
  const needsFunds =
    isOpen && Boolean(update.needsFunds) && (refund.needsFunds || !refund.isBooked);
  await tx
    .update(refunds)
    .set({
      status,
      stripeRefundId,
      failure,
      isBooked,
      isPayable,
      needsFunds,
      ...(!isOpen && { nextCheckAt: null }),
    })
    .where(eq(refunds.id, refund.id));
  if (status !== refund.status || needsFunds !== refund.needsFunds)
    await publish(
      deps,
      tx,
      refundEvent(status === 'sending' ? 'pending' : status, lockedPayment, refund),
    );

  const sellerOrder = sellerOrderOf(lockedPayment, refund.sellerOrderId);
  const booked = {
    causeId: refund.id,
    stripeId: stripeRefundId,
    payment: lockedPayment.payment,
    sellerOrder,
    clawback: refund,
  };
  const isFirstAnswer = refund.status === 'sending' && !refund.isBooked;
  if (status === 'failed') {
    if (isFirstAnswer) await undoCancellation(deps, tx, sellerOrder, refund);
    await countClawback(tx, sellerOrder.id, 'refunded', refund, -1);
    if (refund.isBooked)
      await bookClawback(deps, tx, 'refund_failed', {
        ...booked,
        isPayable: refund.isPayable,
        occurredAt: deps.now(),
      });
    return;
  }
  // Only a refund that is accepted, or waits for funds, restocks or cancels anything.
  if (isFirstAnswer) {
    if (refund.restock) await restockRefunded(deps, tx, sellerOrder);
    await closeIfNothingLeft(deps, tx, sellerOrder, update.at);
  }
  if (!refund.isBooked)
    await bookClawback(deps, tx, 'refund', { ...booked, isPayable, occurredAt: update.at });
  else if (refund.isPayable && !isPayable)
    await bookRefundPaid(tx, { ...booked, occurredAt: deps.now() });
}

import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { cancelSellerOrder, countClawback, restockItems } from '../../orders';
import { bookClawback, bookRefundPaid } from '../payments/book-clawback';
import { type LockedPayment, sellerOrderOf } from '../payments/queries';
import { refundEvent } from './events';
import { quantityOf, refundableOf } from './price-refund';
import { readRefundBasis } from './queries';
import { type RefundRow, refunds } from './tables';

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
  if (status === 'failed') {
    await countClawback(tx, sellerOrder.id, 'refunded', refund, -1);
    if (refund.isBooked)
      await bookClawback(deps, tx, 'refund_failed', {
        ...booked,
        isPayable: refund.isPayable,
        occurredAt: deps.now(),
      });
    return;
  }
  if (refund.status === 'sending' && !refund.isBooked)
    await restockAndCancel(deps, tx, lockedPayment, refund, update.at);
  if (!refund.isBooked)
    await bookClawback(deps, tx, 'refund', { ...booked, isPayable, occurredAt: update.at });
  else if (refund.isPayable && !isPayable)
    await bookRefundPaid(tx, { ...booked, occurredAt: deps.now() });
}

/**
 * Restocks the items, and cancels the seller order if it is fully refunded and not yet shipped.
 * Runs only once the refund is accepted or waits for funds, so a rejected one changes nothing.
 */
async function restockAndCancel(
  deps: Deps,
  tx: Transaction,
  lockedPayment: LockedPayment,
  refund: RefundRow,
  at: Date,
): Promise<void> {
  const basis = await readRefundBasis(tx, sellerOrderOf(lockedPayment, refund.sellerOrderId));
  if (refund.restock) {
    // Restock up to a total, so that retrying a failed refund does not restock the items twice.
    const lines = basis.refunds
      .filter(({ restock, isBooked, status }) => restock && (isBooked || status === 'pending'))
      .flatMap((one) => one.lines);
    await restockItems(
      deps,
      tx,
      basis.items.map((item) => ({ ...item, upTo: quantityOf(lines, item.id) })),
    );
  }

  const { sellerOrder } = basis;
  const isAllRefunded =
    sellerOrder.refunded >= sellerOrder.total && refundableOf(basis).lines.length === 0;
  if (!isAllRefunded || !isStillAtShop(sellerOrder)) return;
  await cancelSellerOrder(deps, tx, sellerOrder, at);
}

export function isStillAtShop({ fulfilment }: LockedPayment['sellerOrders'][number]): boolean {
  return fulfilment === 'unfulfilled' || fulfilment === 'ready_for_pickup';
}

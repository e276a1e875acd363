import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import {
  cancelSellerOrder,
  countClawback,
  sellerOrderOf,
  restockItems,
  type LockedPayment,
} from '../../orders';
import { bookClawback, undoClawback } from '../transfers/book-clawback';
import { refundEvent } from './events';
import { countOf, refundableOf } from './price-refund';
import { readBasis } from './queries';
import { type RefundRow, refunds } from './tables';

/** What has become of a refund. */
export interface RefundUpdate {
  status: 'pending' | 'succeeded' | 'failed';
  /** Whether the money has left the account, as it may have while the refund is still pending. */
  hasMoneyLeft: boolean;
  stripeRefundId?: string;
  failure?: string;
  at: Date;
}

const PROGRESS: RefundRow['status'][] = ['sending', 'pending', 'succeeded', 'failed'];

/** Moves a refund forward, never back, and keeps the books in step. The sale has to be locked. */
export async function advanceRefund(
  deps: Deps,
  tx: Transaction,
  locked: LockedPayment,
  refund: RefundRow,
  update: RefundUpdate,
): Promise<void> {
  const { status, stripeRefundId = refund.stripeRefundId, failure = null } = update;
  if (refund.status === 'failed' || PROGRESS.indexOf(status) < PROGRESS.indexOf(refund.status))
    return;

  const isBooked = status !== 'failed' && (refund.isBooked || update.hasMoneyLeft);
  await tx
    .update(refunds)
    .set({
      status,
      stripeRefundId,
      failure,
      isBooked,
      ...(status !== 'pending' && { nextCheckAt: null }),
    })
    .where(eq(refunds.id, refund.id));
  if (status !== refund.status) await publish(deps, tx, refundEvent(status, locked, refund));

  const sellerOrder = sellerOrderOf(locked, refund.sellerOrderId);
  const booked = {
    causeId: refund.id,
    stripeId: stripeRefundId,
    payment: locked.payment,
    sellerOrder,
    clawback: refund,
  };
  if (status === 'failed') {
    await countClawback(tx, sellerOrder.id, 'refunded', refund, -1);
    if (refund.isBooked)
      await undoClawback(deps, tx, 'refund_failed', { ...booked, occurredAt: deps.now() });
    return;
  }
  if (refund.status === 'sending') await takeGoodsBack(deps, tx, locked, refund, update.at);
  if (isBooked && !refund.isBooked)
    await bookClawback(deps, tx, 'refund', { ...booked, occurredAt: update.at });
}

/** Done once Stripe has taken the refund, so that one which it refuses changes nothing. */
async function takeGoodsBack(
  deps: Deps,
  tx: Transaction,
  locked: LockedPayment,
  refund: RefundRow,
  at: Date,
): Promise<void> {
  const basis = await readBasis(tx, sellerOrderOf(locked, refund.sellerOrderId));
  if (refund.restock) {
    // By the total, so that a second try after a failed refund does not restock the same goods.
    const lines = basis.refunds
      .filter(({ restock, status }) => restock && ['pending', 'succeeded'].includes(status))
      .flatMap((one) => one.lines);
    await restockItems(
      deps,
      tx,
      basis.items.map((item) => ({ ...item, upTo: countOf(lines, item.id) })),
    );
  }

  const { sellerOrder } = basis;
  const isAllRefunded =
    sellerOrder.refunded >= sellerOrder.total && refundableOf(basis).lines.length === 0;
  if (!isAllRefunded || !hasNotGoneOut(sellerOrder)) return;
  await cancelSellerOrder(deps, tx, sellerOrder, at);
}

export function hasNotGoneOut({ fulfilment }: LockedPayment['sellerOrders'][number]): boolean {
  return fulfilment === 'unfulfilled' || fulfilment === 'ready_for_pickup';
}

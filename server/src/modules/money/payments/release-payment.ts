import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import {
  endUnpaid,
  isPending,
  listPayments,
  orderEvents,
  orders,
  type PaymentRow,
  releaseCoupon,
  type UnpaidStatus,
} from '../../orders';
import { addToDebts } from '../transfers/debts';

/**
 * Ends an unpaid payment, and releases its stock, its coupon and the seller debt it was to collect.
 */
export async function releasePayment(
  deps: Deps,
  tx: Transaction,
  { id, orderId }: PaymentRow,
  status: UnpaidStatus,
): Promise<void> {
  // Lock the order. Otherwise two payments ending at once would each see the other as pending, and
  // neither would release the coupon.
  await tx
    .select({ id: orders.id })
    .from(orders)
    .where(eq(orders.id, orderId))
    .for('no key update');
  const sellerOrders = await endUnpaid(deps, tx, id, status);
  if (!sellerOrders) return;
  if (status === 'failed')
    await publish(deps, tx, { type: 'payment.failed', data: { paymentId: id } });
  const visibleToShops = sellerOrders.filter(({ isConfirmed }) => isConfirmed);
  await publish(deps, tx, orderEvents('order.cancelled', visibleToShops));

  const isOrderActive = (await listPayments(tx, orderId)).some(
    (other) => isPending(other) || other.status === 'paid',
  );
  if (!isOrderActive) await releaseCoupon(tx, orderId);
  await addToDebts(
    tx,
    sellerOrders.map(({ sellerId, withheld }) => ({ sellerId, amount: withheld })),
  );
}

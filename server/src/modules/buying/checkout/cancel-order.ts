import type { Order } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { isRefusal, lostAccountOf } from '../../../infra/stripe/client';
import { say } from '../../../infra/words';
import { getPayment, onPaymentAccount, requestCancellation, voidPayment } from '../../money';
import { getOrder, isPaidOrProcessing, type PaymentRow } from '../../orders';
import { syncPayment } from './sync-payment';

/** Cancels an order's unpaid payments. If each shop is paid separately, paid ones are kept. */
export async function cancelOrder(deps: Deps, orderId: string): Promise<Order> {
  await closeOpenPayments(deps, orderId);
  const order = await getOrder(deps, orderId);
  if (order.sellerOrders.every(isPaidOrProcessing)) {
    throw new AppError('order_not_open', say('checkout.paidCannotCancel'));
  }
  return order;
}

/** Returns false if any payment was completed before it could be cancelled. */
export async function closeOpenPayments(deps: Deps, orderId: string): Promise<boolean> {
  let areAllClosed = true;
  for (const payment of await requestCancellation(deps.db, orderId)) {
    await close(deps, payment);
    if (isPaidOrProcessing(await getPayment(deps.db, payment.id))) areAllClosed = false;
  }
  return areAllClosed;
}

/** Expires the session in Stripe first, because the buyer may be paying in another tab. */
async function close(deps: Deps, payment: PaymentRow): Promise<void> {
  const { stripeSessionId } = payment;
  try {
    if (stripeSessionId)
      await deps.stripe.v1.checkout.sessions.expire(stripeSessionId, {}, onPaymentAccount(payment));
  } catch (error) {
    if (isRefusal(error)) return syncPayment(deps, payment);
    // The session is out of our reach for good, and must not block the buyer's next checkout.
    if (!lostAccountOf(error)) throw error;
  }
  await deps.db.transaction((tx) => voidPayment(deps, tx, payment, 'cancelled'));
}

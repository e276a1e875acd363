import type { Order } from '@markethall/shared';
import type { Deps } from '../../infra/deps';
import { AppError } from '../../infra/errors';
import { isRefusal, onAccount } from '../../infra/stripe/client';
import { getOrder } from '../orders/buyer-orders';
import { endUnpaid, requestCancellation } from '../orders/change-payment';
import type { PaymentRow } from '../orders/tables';
import { syncPayment } from './sync-payment';

export async function cancelOrder(deps: Deps, orderId: string): Promise<Order> {
  for (const payment of await requestCancellation(deps.db, orderId)) await closePage(deps, payment);

  const order = await getOrder(deps, orderId);
  if (order.status === 'paid' || order.status === 'processing') {
    throw new AppError(
      'order_not_open',
      'This order has been paid, so it can no longer be cancelled.',
    );
  }
  return order;
}

/** Stripe has the last word, as the buyer may be paying in another tab at this very moment. */
async function closePage(deps: Deps, payment: PaymentRow): Promise<void> {
  const { id, stripeSessionId, stripeAccountId } = payment;
  try {
    if (stripeSessionId)
      await deps.stripe.v1.checkout.sessions.expire(
        stripeSessionId,
        {},
        onAccount(stripeAccountId),
      );
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return syncPayment(deps, payment);
  }
  await deps.db.transaction((tx) => endUnpaid(tx, id, 'cancelled'));
}

import type { ItemCount, NewRefund } from '@markethall/shared';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { sayStored } from '../../../infra/stored-words';
import { say } from '../../../infra/words';
import { isPartlyShipped, isStillAtShop, type PaymentRow, type SellerOrderRow } from '../../orders';
import { lockPayment, sellerOrderOf } from '../payments/queries';
import { recordRefund, trySendRefund } from './create-refund';
import { priceRefund, refundableOf, type RefundBasis } from './price-refund';
import { readRefundBasis } from './queries';

/** Returns the reason that the buyer cannot cancel this seller order, or null if they can. */
function reasonCannotCancel(payment: PaymentRow, basis: RefundBasis): string | null {
  const { sellerOrder, items } = basis;
  if (payment.status !== 'paid') return say('refunds.notPaid');
  if (refundableOf(basis).lines.length === 0) return say('refunds.alreadyRefunded');
  // An offline payment cannot be refunded through Stripe.
  if (goodsOf(basis).length === 0 || payment.flow === 'offline' || payment.stripeInvoiceId)
    return say('refunds.onlyShopRefunds');
  // Goods that are cancelled and still to be refunded had their refund fail, so the buyer can retry.
  const isRetry = items.every((item) => !item.isPhysical || item.cancelled === item.quantity);
  const isUntouched = isStillAtShop(sellerOrder) && !isPartlyShipped(sellerOrder);
  return isUntouched || isRetry ? null : say('refunds.alreadyShipped');
}

/** What cancelling would refund, or null if the buyer cannot cancel. */
export function priceCancellation(payment: PaymentRow, basis: RefundBasis): number | null {
  if (reasonCannotCancel(payment, basis)) return null;
  return priceRefund(basis, goodsAndShippingOf(basis), payment.currency).amount;
}

function goodsAndShippingOf(basis: RefundBasis): NewRefund {
  return { lines: goodsOf(basis), shipping: refundableOf(basis).shipping > 0 };
}

/** A download or a service may already have been used, so only the shop can refund it. */
function goodsOf(basis: RefundBasis): ItemCount[] {
  return refundableOf(basis).lines.filter(({ itemId }) =>
    basis.items.some(({ id, isPhysical }) => id === itemId && isPhysical),
  );
}

export async function cancelPaidOrder(deps: Deps, sellerOrder: SellerOrderRow): Promise<void> {
  const recorded = await deps.db.transaction(async (tx) => {
    const lockedPayment = await lockPayment(tx, sellerOrder.paymentId);
    const basis = await readRefundBasis(tx, sellerOrderOf(lockedPayment, sellerOrder.id));
    const refusal = reasonCannotCancel(lockedPayment.payment, basis);
    if (refusal) throw new AppError('step_not_possible', refusal);

    return recordRefund(deps, tx, sellerOrder, {
      ...goodsAndShippingOf(basis),
      restock: true,
      reason: 'cancelled',
      madeBy: 'buyer',
    });
  });

  const { failure } = await trySendRefund(deps, recorded);
  if (failure) throw new AppError('step_not_possible', sayStored(failure));
}

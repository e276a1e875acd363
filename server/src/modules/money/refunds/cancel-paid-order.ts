import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { sayStored } from '../../../infra/stored-words';
import { say } from '../../../infra/words';
import type { PaymentRow, SellerOrderRow } from '../../orders';
import { lockPayment, sellerOrderOf } from '../payments/queries';
import { isStillAtShop } from './book-refund';
import { recordRefund, trySendRefund } from './create-refund';
import { quantityOf, refundableOf, type RefundBasis } from './price-refund';
import { readRefundBasis } from './queries';

/** Returns the reason that the buyer cannot cancel this seller order, or null if they can. */
export function reasonCannotCancel(payment: PaymentRow, basis: RefundBasis): string | null {
  const { sellerOrder, items } = basis;
  const { lines } = refundableOf(basis);
  if (payment.status !== 'paid') return say('refunds.notPaid');
  if (lines.length === 0) return say('refunds.alreadyRefunded');
  // The seller must refund these: a download or service may already have been used, and an offline
  // payment cannot be refunded through Stripe.
  const isAllGoods = items.every(({ id, isPhysical }) => isPhysical || quantityOf(lines, id) === 0);
  const isUpToSeller = !isAllGoods || payment.flow === 'offline' || payment.stripeInvoiceId;
  if (isUpToSeller) return say('refunds.onlyShopRefunds');
  // A cancelled order with items left to refund had its refund fail, so the buyer can retry.
  return isStillAtShop(sellerOrder) || sellerOrder.fulfilment === 'cancelled'
    ? null
    : say('refunds.alreadyShipped');
}

export async function cancelPaidOrder(deps: Deps, sellerOrder: SellerOrderRow): Promise<void> {
  const recorded = await deps.db.transaction(async (tx) => {
    const lockedPayment = await lockPayment(tx, sellerOrder.paymentId);
    const basis = await readRefundBasis(tx, sellerOrderOf(lockedPayment, sellerOrder.id));
    const refusal = reasonCannotCancel(lockedPayment.payment, basis);
    if (refusal) throw new AppError('step_not_possible', refusal);

    const { lines, shipping } = refundableOf(basis);
    return recordRefund(deps, tx, sellerOrder, {
      lines,
      shipping: shipping > 0,
      restock: true,
      reason: 'cancelled',
      madeBy: 'buyer',
    });
  });

  const { failure } = await trySendRefund(deps, recorded);
  if (failure) throw new AppError('step_not_possible', sayStored(failure));
}

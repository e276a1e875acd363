import { toStripeAmount } from '@markethall/shared/money';
import { onlyRow, type Transaction } from '../../../../infra/db/database';
import type { Deps } from '../../../../infra/deps';
import type { PaymentRow, SellerOrderRow } from '../../../orders';
import { postEntry } from '../../ledger/post-entry';
import {
  adjustSellerBalance,
  type Cause,
  payFromBalance,
} from '../../transfers/adjust-seller-balance';
import { addToDebts, repayDebt } from '../../transfers/debts';
import { topUpIdOf } from '../../transfers/identity';
import { listTransfersOf, totalAmountOf } from '../../transfers/queries';
import { queueTransfers, reduceDeferredTransfers } from '../../transfers/queue-transfers';
import { bookChargeFeeJob } from '../book-charge-fee';
import { bookPlatformFeesJob } from '../book-platform-fees';
import { applicationFeeOf, proceedsOf } from '../shares';
import { type Flow, saleEntry } from './flow';

/** A charge on the seller's connected account. The marketplace takes an application fee. */
export const direct: Flow = {
  account: 'seller_balance',
  payable: 'seller_refunds_payable',

  collect: {
    stripeAccountOf: (seller) => seller.stripeAccountId,
    withholdsDebt: true,
    intentDataOf({ currency }, sellerOrders) {
      const fee = toStripeAmount(applicationFeeOf(onlyRow(sellerOrders)), currency);
      return { application_fee_amount: fee || undefined };
    },
  },

  async book(deps, tx, { payment, sellerOrders }, paidAt) {
    const { jobs, connectMode } = deps;
    const sellerOrder = onlyRow(sellerOrders);
    const fee = applicationFeeOf(sellerOrder);
    const received = sellerOrder.total - fee;
    await postEntry(
      tx,
      saleEntry(payment, sellerOrder, paidAt, { platform_balance: fee, seller_balance: received }),
    );
    await repayFromFee(deps, tx, payment, sellerOrder);

    // A marketplace-funded coupon can leave the seller with less than their proceeds.
    const amount = proceedsOf(sellerOrder) - received;
    await payFromBalance(deps, tx, payment, { id: topUpIdOf(sellerOrder), sellerOrder, amount });

    if (!payment.stripeChargeId) return;
    // If the platform pays Stripe's fee, Stripe bills it apart from the charge.
    if (connectMode === 'platform') await jobs.enqueue(tx, bookPlatformFeesJob, undefined);
    else await jobs.enqueue(tx, bookChargeFeeJob, { paymentId: payment.id });
  },

  // The seller's account has paid the buyer in full, so the marketplace makes up its own part.
  async reverse(deps, tx, reversal) {
    const { kind, sellerOrder, toBuyer, fromSeller } = reversal;
    const neverSent =
      kind === 'dispute_won'
        ? await reduceDeferredTransfers(tx, sellerOrder, fromSeller - toBuyer)
        : 0;
    const due = toBuyer - fromSeller + neverSent;
    // A refunded application fee cannot be charged again, so wait until the dispute is lost.
    await returnToSeller(deps, tx, reversal, due, kind === 'dispute' ? 'deferred' : 'owed');
  },
};

/**
 * Every open checkout withholds the whole debt, because any of them may be the first that is paid.
 * What a later one takes beyond the debt goes back to the seller.
 */
async function repayFromFee(
  deps: Deps,
  tx: Transaction,
  payment: PaymentRow,
  sellerOrder: SellerOrderRow,
): Promise<void> {
  const { id, sellerId, withheld } = sellerOrder;
  if (withheld <= 0) return addToDebts(tx, payment.currency, [{ sellerId, amount: -withheld }]);
  const surplus = withheld - (await repayDebt(tx, payment.currency, sellerId, withheld));
  const cause = { causeId: id, reference: `withheld:${payment.orderId}`, payment, sellerOrder };
  await returnToSeller(deps, tx, cause, surplus, 'owed');
}

/** Pays the seller out of the application fee, as far as it goes. A negative amount is collected. */
async function returnToSeller(
  deps: Deps,
  tx: Transaction,
  cause: Cause,
  due: number,
  status: 'owed' | 'deferred',
): Promise<void> {
  const { causeId, reference, payment, sellerOrder } = cause;
  const { stripeChargeId: sourceChargeId } = payment;
  if (due <= 0 || !sourceChargeId) return adjustSellerBalance(deps, tx, cause, due);

  const earlier = await listTransfersOf(tx, [sellerOrder]);
  const refunded = totalAmountOf(earlier.filter(({ kind }) => kind === 'fee_refund'));
  const amount = Math.max(0, Math.min(due, applicationFeeOf(sellerOrder) - refunded));
  await queueTransfers(deps, tx, payment, [
    { kind: 'fee_refund', sellerOrder, amount, sourceChargeId, causeId, reference, status },
  ]);
  await adjustSellerBalance(deps, tx, cause, due - amount);
}

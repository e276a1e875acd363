import { toStripeAmount } from '@markethall/shared/money';
import { onlyRow, type Transaction } from '../../../../infra/db/database';
import type { Deps } from '../../../../infra/deps';
import { postEntry } from '../../ledger/post-entry';
import { adjustSellerBalance, payFromBalance } from '../../transfers/adjust-seller-balance';
import { listTransfersOf, totalAmountOf } from '../../transfers/queries';
import { dropDeferredTransfers, queueTransfers, topUpIdOf } from '../../transfers/queue-transfers';
import { bookChargeFeeJob } from '../book-charge-fee';
import { bookPlatformFeesJob } from '../book-platform-fees';
import { applicationFeeOf, proceedsOf } from '../shares';
import { type Flow, type Reversal, saleEntry } from './flow';

/** A charge on the seller's connected account. The marketplace takes an application fee. */
export const direct: Flow = {
  account: 'seller_balance',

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
    const { kind, causeId, toBuyer, fromSeller } = reversal;
    const neverSent = kind === 'dispute_won' ? await dropDeferredTransfers(tx, causeId) : 0;
    const due = toBuyer - fromSeller + neverSent;
    await adjustSellerBalance(deps, tx, reversal, due - (await refundFee(deps, tx, reversal, due)));
  },
};

/** Refunds up to `most` of the application fee, and returns the amount. */
async function refundFee(
  deps: Deps,
  tx: Transaction,
  { kind, causeId, payment, sellerOrder }: Reversal,
  most: number,
): Promise<number> {
  if (most <= 0 || !payment.stripeChargeId) return 0;
  const earlier = await listTransfersOf(tx, [sellerOrder]);
  const refunded = totalAmountOf(earlier.filter((transfer) => transfer.kind === 'fee_refund'));
  const amount = Math.min(most, applicationFeeOf(sellerOrder) - refunded);
  await queueTransfers(deps, tx, payment, [
    {
      kind: 'fee_refund',
      sellerOrder,
      amount,
      sourceChargeId: payment.stripeChargeId,
      causeId,
      // A refunded application fee cannot be charged again, so wait until the dispute is lost.
      status: kind === 'dispute' ? 'deferred' : 'owed',
    },
  ]);
  return amount;
}

import { currencyRules } from '@markethall/shared/money';
import { adjustHold, startHolds } from '../../holds/held-funds';
import { postEntries } from '../../ledger/post-entry';
import { adjustSellerBalance } from '../../transfers/adjust-seller-balance';
import { queueTransfers, transfersOfSale } from '../../transfers/queue-transfers';
import { bookChargeFeeJob } from '../book-charge-fee';
import { coveredByCharge, proceedsOf } from '../shares';
import { type Flow, saleEntry } from './flow';

/**
 * A charge on the marketplace's account, for one shop or several. The marketplace transfers less
 * than it collected, either at once or after holding it until delivery.
 */
export const platform: Flow = {
  account: 'platform_balance',

  collect: {
    stripeAccountOf: () => null,
    withholdsDebt: true,
    intentDataOf: ({ orderId }) => ({ transfer_group: orderId }),
  },

  async book(deps, tx, { payment, sellerOrders }, paidAt) {
    await postEntries(
      tx,
      sellerOrders.map((one) => saleEntry(payment, one, paidAt, { platform_balance: one.total })),
    );
    await startHolds(
      deps,
      tx,
      payment,
      sellerOrders.filter(({ isProtected }) => isProtected),
    );

    const covered = coveredByCharge(sellerOrders, currencyRules(payment.currency).step);
    const transfers = sellerOrders.flatMap((sellerOrder, index) =>
      sellerOrder.isProtected
        ? []
        : transfersOfSale(payment, sellerOrder, proceedsOf(sellerOrder), covered[index] ?? 0),
    );
    await queueTransfers(deps, tx, payment, transfers);
    if (payment.stripeChargeId)
      await deps.jobs.enqueue(tx, bookChargeFeeJob, { paymentId: payment.id });
  },

  // The marketplace has paid the buyer. It takes the seller's part from the hold, or else back.
  async reverse(deps, tx, reversal) {
    const absorbed = await adjustHold(deps, tx, reversal.sellerOrder);
    await adjustSellerBalance(deps, tx, reversal, -reversal.fromSeller - absorbed);
  },
};

import { currencyRules } from '@markethall/shared/money';
import type { Transaction } from '../../../../infra/db/database';
import { addToWithheld, type SellerOrderRow } from '../../../orders';
import { adjustHold, startHolds } from '../../holds/held-funds';
import { postEntries } from '../../ledger/post-entry';
import { adjustSellerBalance } from '../../transfers/adjust-seller-balance';
import { addToDebts, findWithholdings } from '../../transfers/debts';
import { queueTransfers, transfersOfSale } from '../../transfers/queue-transfers';
import { bookChargeFeeJob } from '../book-charge-fee';
import type { LockedPayment } from '../queries';
import { coveredByCharge, proceedsOf } from '../shares';
import { type Flow, saleEntry } from './flow';

/**
 * A charge on the marketplace's account, for one shop or several. The marketplace transfers less
 * than it collected, either at once or after holding it until delivery.
 */
export const platform: Flow = {
  account: 'platform_balance',
  payable: 'refunds_payable',

  collect: {
    stripeAccountOf: () => null,
    withholdsDebt: false,
    intentDataOf: ({ orderId }) => ({ transfer_group: orderId }),
  },

  async book(deps, tx, paid, paidAt) {
    const { payment } = paid;
    const sellerOrders = await withholdDebts(tx, paid);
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

/** Held funds may yet go back to the buyer, so they repay a debt only when they are released. */
async function withholdDebts(
  tx: Transaction,
  { payment: { currency }, sellerOrders }: LockedPayment,
): Promise<SellerOrderRow[]> {
  const unprotected = sellerOrders.filter(({ isProtected }) => !isProtected);
  const withholdings = await findWithholdings(tx, currency, unprotected);
  const updated: SellerOrderRow[] = [];
  for (const sellerOrder of sellerOrders) {
    const { id, sellerId } = sellerOrder;
    const withheld = withholdings.get(sellerId) ?? 0;
    if (withheld !== sellerOrder.withheld)
      await addToWithheld(tx, id, withheld - sellerOrder.withheld);
    await addToDebts(tx, currency, [{ sellerId, amount: -withheld }]);
    updated.push({ ...sellerOrder, withheld });
  }
  return updated;
}

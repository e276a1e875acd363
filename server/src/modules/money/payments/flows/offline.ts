import { onlyRow } from '../../../../infra/db/database';
import { postEntry } from '../../ledger/post-entry';
import { adjustSellerBalance } from '../../transfers/adjust-seller-balance';
import { addToDebts } from '../../transfers/debts';
import { type Flow, saleEntry } from './flow';

/** The buyer pays the seller outside Stripe. The marketplace's part becomes the seller's debt. */
export const offline: Flow = {
  account: 'seller_cash',
  payable: 'seller_cash',

  collect: { stripeAccountOf: () => null, withholdsDebt: false, intentDataOf: null },

  async book(_deps, tx, { payment, sellerOrders }, paidAt) {
    const sellerOrder = onlyRow(sellerOrders);
    const { sellerId, total, sellerShare } = sellerOrder;
    await postEntry(tx, saleEntry(payment, sellerOrder, paidAt, { seller_cash: total }));
    await addToDebts(tx, payment.currency, [{ sellerId, amount: total - sellerShare }]);
  },

  // The seller has paid the buyer in full, so the marketplace makes up its own part.
  reverse: (deps, tx, reversal) =>
    adjustSellerBalance(deps, tx, reversal, reversal.toBuyer - reversal.fromSeller),
};

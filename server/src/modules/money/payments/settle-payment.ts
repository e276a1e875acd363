import { currencyRules } from '@markethall/shared/money';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { publish } from '../../../infra/events/publish';
import { idAfter } from '../../../infra/ids';
import { markPaid, orderEvents, type Receipt } from '../../orders';
import { type NewEntry, postEntries } from '../ledger/post-entry';
import { addToDebts } from '../transfers/debts';
import { type OwedTransfer, queueTransfers } from '../transfers/send-transfer';
import { bookChargeFeeJob } from './book-charge-fee';
import { bookPlatformFeesJob } from './book-platform-fees';
import { routeMoney } from './route-money';

/**
 * Marks a payment as paid, posts its sales to the ledger and queues the transfers to sellers.
 * Repeated calls have no effect.
 */
export async function settlePayment(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
  receipt: Receipt,
): Promise<void> {
  const { jobs, currency, connectMode } = deps;
  const paid = await markPaid(tx, paymentId, receipt);
  if (!paid) return;

  const entries: NewEntry[] = [];
  const transfers: OwedTransfer[] = [];
  const debts = [];
  for (const route of routeMoney(paid.payment, paid.sellerOrders, currencyRules(currency).step)) {
    const { sellerOrder, toPlatform, toSeller, inCash, fromCharge, shortfall } = route;
    entries.push({
      kind: 'sale',
      sourceId: sellerOrder.id,
      stripeId: receipt.stripeChargeId,
      sellerId: sellerOrder.sellerId,
      orderId: sellerOrder.orderId,
      occurredAt: receipt.paidAt,
      debit: {
        platform_balance: toPlatform,
        seller_balance: toSeller,
        seller_cash: inCash,
        promotions: sellerOrder.platformFunded,
      },
      credit: { seller_earnings: sellerOrder.sellerShare, commission: sellerOrder.commission },
    });

    if (fromCharge > 0)
      transfers.push({
        // A derived id, so that settling again after a backup is restored finds the same transfer.
        id: idAfter('transfer', sellerOrder.id),
        sellerOrder,
        kind: 'transfer',
        amount: fromCharge,
        sourceChargeId: receipt.stripeChargeId,
      });
    // Accounts in `seller` mode cannot receive transfers. There a shortfall becomes a credit, paid
    // out of the commission on later sales.
    if (shortfall > 0 && connectMode === 'platform')
      transfers.push({
        id: `${idAfter('transfer', sellerOrder.id)}b`,
        sellerOrder,
        kind: 'transfer',
        amount: shortfall,
      });
    else debts.push({ sellerId: sellerOrder.sellerId, amount: -shortfall });
  }
  await postEntries(tx, entries);
  await queueTransfers(deps, tx, transfers);
  await addToDebts(tx, debts);
  await publish(deps, tx, [
    ...orderEvents('order.paid', paid.sellerOrders),
    { type: 'payment.settled', data: { paymentId } },
  ]);
  if (!receipt.stripeChargeId) return;

  if (receipt.isRefundedOrDisputed)
    await publish(deps, tx, { type: 'payment.settled_late', data: { paymentId } });
  const isFeeBilledApart = connectMode === 'platform' && paid.payment.stripeAccountId;
  if (isFeeBilledApart) await jobs.enqueue(tx, bookPlatformFeesJob, undefined);
  else await jobs.enqueue(tx, bookChargeFeeJob, { paymentId });
}

import type { Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { postEntry } from '../ledger/post-entry';
import { markPaid, type Receipt } from '../orders/change-payment';
import { bookChargeFeeJob } from './book-charge-fee';
import { bookPlatformFeesJob } from './book-platform-fees';

/** Marks a payment paid and books its sales, once, however often the news arrives. */
export async function settlePayment(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
  receipt: Receipt,
): Promise<void> {
  const paid = await markPaid(tx, paymentId, receipt);
  if (!paid) return;

  for (const { id, sellerId, orderId, sellerShare, commission } of paid.parts) {
    await postEntry(tx, {
      kind: 'sale',
      sourceId: id,
      sellerId,
      orderId,
      occurredAt: receipt.paidAt,
      debit: { seller_balance: sellerShare, platform_balance: commission },
      credit: { seller_earnings: sellerShare, commission },
    });
  }

  if (!receipt.stripeChargeId) return;
  if (deps.connectMode === 'platform') await deps.jobs.enqueue(tx, bookPlatformFeesJob, undefined);
  else await deps.jobs.enqueue(tx, bookChargeFeeJob, { paymentId });
}

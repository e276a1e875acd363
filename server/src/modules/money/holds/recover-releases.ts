import { fromStripeAmount } from '@markethall/shared/money';
import { and, eq, isNull } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { listAll } from '../../../infra/stripe/client';
import { type SellerOrderRow, sellerOrders } from '../../orders';
import { lockPayment } from '../payments/queries';
import { adjustSellerBalance } from '../transfers/adjust-seller-balance';
import { listTransfersOf } from '../transfers/queries';
import {
  queueTransfers,
  topUpIdOf,
  transferIdOf,
  transfersOfSale,
} from '../transfers/queue-transfers';
import { sendTransfer } from '../transfers/send-transfer';
import { markReleased } from './held-funds';
import { holds } from './tables';

/**
 * Records the releases of an order that were lost by restoring a backup. Otherwise an order that
 * was delivered and paid for could be cancelled as overdue, out of funds that are no longer there.
 */
export async function recoverReleases(deps: Deps, orderId: string): Promise<void> {
  const held = await deps.db
    .select({ sellerOrder: sellerOrders })
    .from(holds)
    .innerJoin(sellerOrders, eq(sellerOrders.id, holds.id))
    .where(and(eq(sellerOrders.orderId, orderId), isNull(holds.releasedAt)));
  if (held.length === 0) return;

  const sent = await listAll(
    deps.stripe.v1.transfers.list({ transfer_group: orderId, limit: 100 }),
  );
  function sentAs(id: string): number {
    const found = sent.find(({ metadata }) => metadata.markethall_transfer === id);
    return found ? fromStripeAmount(found.amount, found.currency) : 0;
  }
  for (const { sellerOrder } of held) {
    const fromCharge = sentAs(transferIdOf(sellerOrder));
    const amount = fromCharge + sentAs(topUpIdOf(sellerOrder));
    if (amount > 0) await recordRelease(deps, sellerOrder, amount, fromCharge);
  }
}

async function recordRelease(
  deps: Deps,
  sellerOrder: SellerOrderRow,
  amount: number,
  fromCharge: number,
): Promise<void> {
  const queued = await deps.db.transaction(async (tx) => {
    const { payment } = await lockPayment(tx, sellerOrder.paymentId);
    const hold = await markReleased(deps, tx, sellerOrder);
    if (!hold) return [];

    // As second attempts, they are looked up in Stripe instead of being sent again.
    const transfers = transfersOfSale(payment, sellerOrder, amount, fromCharge);
    await queueTransfers(
      deps,
      tx,
      payment,
      transfers.map((transfer) => ({ ...transfer, attempts: 1, isInDoubt: true })),
    );
    // The difference repaid a debt, or has been refunded since.
    const cause = { causeId: sellerOrder.id, payment, sellerOrder };
    await adjustSellerBalance(deps, tx, cause, hold.amount - amount);
    return listTransfersOf(tx, [sellerOrder]);
  });
  for (const { id } of queued) await sendTransfer(deps, id);
}

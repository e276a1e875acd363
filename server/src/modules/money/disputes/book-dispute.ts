import { currencyRules, fromStripeAmount, proportion } from '@markethall/shared/money';
import { and, eq, not, sql } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { fromUnixTime } from '../../../infra/time';
import { countClawback } from '../../orders';
import { bookClawback } from '../payments/book-clawback';
import { bookPlatformFeesJob } from '../payments/book-platform-fees';
import { bookStripeFee } from '../payments/book-stripe-fee';
import { splitClawback } from '../payments/price-clawback';
import { lockPayment, sellerOrderOf } from '../payments/queries';
import { type DisputeRow, disputes, disputeShares, type ShareRow } from './tables';

/** Posts one of a dispute's balance transactions to the ledger: funds withdrawn or reinstated. */
export async function bookBalanceTransaction(
  deps: Deps,
  tx: Transaction,
  dispute: DisputeRow,
  balanceTransaction: Stripe.BalanceTransaction,
): Promise<void> {
  const { id: disputeId, stripeDisputeId: stripeId } = dispute;
  const lockedPayment = await lockPayment(tx, dispute.paymentId);
  const { currency } = lockedPayment.payment;
  const common = {
    stripeId,
    balanceTransactionId: balanceTransaction.id,
    payment: lockedPayment.payment,
    occurredAt: fromUnixTime(balanceTransaction.created),
  };

  if (balanceTransaction.amount < 0) {
    for (const { sellerOrder, clawback } of splitClawback(
      lockedPayment.sellerOrders,
      dispute.amount,
      currencyRules(currency).step,
    )) {
      const causeId = newId('share');
      await tx
        .insert(disputeShares)
        .values({ id: causeId, disputeId, sellerOrderId: sellerOrder.id, ...clawback });
      await countClawback(tx, sellerOrder.id, 'disputed', clawback);
      await bookClawback(deps, tx, 'dispute', { ...common, causeId, sellerOrder, clawback });
    }
  } else if (balanceTransaction.amount > 0) {
    for (const share of await listActiveShares(tx, disputeId)) {
      await tx
        .update(disputeShares)
        .set({ isGivenBack: true })
        .where(eq(disputeShares.id, share.id));
      await countClawback(tx, share.sellerOrderId, 'disputed', share, -1);
      await bookClawback(deps, tx, 'dispute_won', {
        ...common,
        causeId: share.id,
        sellerOrder: sellerOrderOf(lockedPayment, share.sellerOrderId),
        clawback: share,
      });
    }
  }

  const fee = {
    kind: 'dispute_fee',
    sourceId: balanceTransaction.id,
    stripeId,
    occurredAt: common.occurredAt,
  } as const;
  await bookStripeFee(tx, lockedPayment.payment, lockedPayment.sellerOrders, {
    ...fee,
    amount: disputeFeeOf(balanceTransaction, { amount: dispute.amount, currency }),
  });
  if (deps.connectMode === 'platform') await deps.jobs.enqueue(tx, bookPlatformFeesJob, undefined);
  await tx
    .update(disputes)
    .set({
      bookedMovements: sql`array_append(${disputes.bookedMovements}, ${balanceTransaction.id})`,
    })
    .where(eq(disputes.id, disputeId));
}

export function listActiveShares(tx: Transaction, disputeId: string): Promise<ShareRow[]> {
  return tx
    .select()
    .from(disputeShares)
    .where(and(eq(disputeShares.disputeId, disputeId), not(disputeShares.isGivenBack)))
    .orderBy(disputeShares.id);
}

/**
 * Returns the dispute fee in the disputed currency. If the account settles in another currency, the
 * fee is converted in proportion to the disputed amount.
 */
export function disputeFeeOf(
  { fee, amount, currency }: Stripe.BalanceTransaction,
  disputed: { amount: number; currency: string },
): number {
  if (currency === disputed.currency) return fromStripeAmount(fee, currency);
  if (amount === 0) return 0;
  return Math.sign(fee) * proportion(disputed.amount, Math.abs(fee), Math.abs(amount));
}

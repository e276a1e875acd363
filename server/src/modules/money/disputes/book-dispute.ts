import { currencyRules, fromStripeAmount, proportion, split, sum } from '@markethall/shared/money';
import { and, eq, not, sql } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { newId } from '../../../infra/ids';
import { fromUnixTime } from '../../../infra/time';
import { addLines, countClawback } from '../../orders';
import { bookClawback } from '../payments/book-clawback';
import { bookPlatformFeesJob } from '../payments/book-platform-fees';
import { bookStripeFee } from '../payments/book-stripe-fee';
import { inProportion, remainingOf, splitClawback } from '../payments/price-clawback';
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
    const won = amountWonBy(balanceTransaction, currency);
    for (const share of await giveBackShares(tx, disputeId, won, currencyRules(currency).step)) {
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

/** An account that settles in another currency gets back a converted amount, taken as the whole. */
export function amountWonBy({ amount, currency }: Stripe.BalanceTransaction, ours: string): number {
  if (amount <= 0) return 0;
  return currency === ours ? fromStripeAmount(amount, currency) : Infinity;
}

/** Returns the shares that are given back. If only part of one is won, it is split in two. */
async function giveBackShares(
  tx: Transaction,
  disputeId: string,
  won: number,
  step: number,
): Promise<ShareRow[]> {
  const shares = await listActiveShares(tx, disputeId);
  const amounts = shares.map(({ amount }) => amount);
  const parts = won >= sum(amounts) ? amounts : split(won, amounts, step);
  const givenBack: ShareRow[] = [];
  for (const [index, share] of shares.entries()) {
    const amount = parts[index] ?? 0;
    const isThisOne = eq(disputeShares.id, share.id);
    if (amount >= share.amount) {
      await tx.update(disputeShares).set({ isGivenBack: true }).where(isThisOne);
      givenBack.push(share);
    } else if (amount > 0) {
      const whole = { amountLines: share.amountLines, reversedLines: [], refunded: 0, disputed: 0 };
      const part = {
        ...share,
        ...inProportion(whole, amount, step),
        id: newId('share'),
        isGivenBack: true,
      };
      await tx.insert(disputeShares).values(part);
      await tx
        .update(disputeShares)
        .set({
          ...remainingOf({ ...whole, reversedLines: part.amountLines }),
          amountLines: addLines(share.amountLines, part.amountLines, -1),
        })
        .where(isThisOne);
      givenBack.push(part);
    }
  }
  return givenBack;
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

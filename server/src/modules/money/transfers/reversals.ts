import { fromStripeAmount } from '@markethall/shared/money';
import { and, eq } from 'drizzle-orm';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { onAccount } from '../../../infra/stripe/client';
import { getSeller } from '../../people';
import { addToDebts } from './debts';
import { totalAmountOf } from './queries';
import { prepareOperation } from './stripe-operations';
import { type TransferRow, transfers } from './tables';

export const DROPPED = { status: 'dropped', nextCheckAt: null } as const;

/**
 * A refund can happen before its transfer is sent. If the transfer is definitely unsent, it is
 * reduced and the reversal is dropped. If it may have been sent, the reversal waits.
 */
export async function netAgainstTransfer(
  deps: Deps,
  reversal: TransferRow,
): Promise<'reverse' | 'netted' | 'wait'> {
  const { db } = deps;
  const isTarget = eq(transfers.id, reversal.reversesId ?? '');
  const known = onlyRow(await db.select().from(transfers).where(isTarget));
  if (known.status === 'sent') return 'reverse';
  // A restored backup can show a transfer as untried although it was sent.
  const mayBeSent = known.isInDoubt || (await prepareOperation(deps, known)).earlier !== undefined;

  return db.transaction(async (tx) => {
    const target = onlyRow(await tx.select().from(transfers).where(isTarget).for('no key update'));
    if (target.status === 'sent') return 'reverse';
    if (mayBeSent || target.isInDoubt) return 'wait';

    const isStillOwed = and(eq(transfers.id, reversal.id), eq(transfers.status, 'owed'));
    const { rowCount } = await tx.update(transfers).set(DROPPED).where(isStillOwed);
    if (rowCount === 0) return 'netted';

    const netted = Math.min(reversal.amount, target.amount);
    const amount = target.amount - netted;
    await tx
      .update(transfers)
      .set({ amount, ...(amount === 0 && DROPPED) })
      .where(isTarget);
    await countRepayment(tx, { ...reversal, amount: netted });
    return 'netted';
  });
}

/**
 * Handles a reversal that Stripe rejected: reduces it to the seller's balance, and leaves the rest
 * of the debt to later sales. Returns whether to retry at once.
 */
export async function reduceToSellerBalance(
  { db, stripe }: Deps,
  { id, sellerId, amount, currency }: TransferRow,
): Promise<boolean> {
  const { stripeAccountId } = await getSeller(db, sellerId);
  const balance = await stripe.v1.balance.retrieve({}, onAccount(stripeAccountId));
  const totalOf = (funds: { amount: number; currency: string }[]): number =>
    fromStripeAmount(totalAmountOf(funds.filter((one) => one.currency === currency)), currency);
  const available = totalOf(balance.available);
  const total = available + totalOf(balance.pending);
  // Stripe may not count pending funds. They become available in days, so the sweeper tries again.
  if (available < amount && amount <= total) return false;

  // If the balance covers it, the cause was something else and a smaller amount would fail too.
  const toTry = total > 0 && total < amount ? total : 0;
  await db
    .update(transfers)
    .set(toTry > 0 ? { amount: toTry } : DROPPED)
    .where(eq(transfers.id, id));
  return toTry > 0;
}

/** A reversal repays that much of the seller's debt, once it is sent or netted. */
export function countRepayment(
  tx: Transaction,
  { sellerId, amount, currency }: TransferRow,
): Promise<void> {
  return addToDebts(tx, currency, [{ sellerId, amount: -amount }]);
}

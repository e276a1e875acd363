import { fromStripeAmount, sum } from '@markethall/shared/money';
import { and, eq } from 'drizzle-orm';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { onAccount } from '../../../infra/stripe/client';
import { getSeller } from '../../people';
import { addToDebts } from './debts';
import { type TransferRow, transfers } from './tables';

export const DROPPED = { status: 'dropped', nextCheckAt: null } as const;

/**
 * A refund can happen before its transfer is sent. If the transfer is definitely unsent, it is
 * reduced and the reversal is dropped. If it may have been sent, the reversal waits.
 */
export function netAgainstTransfer(
  { db }: Deps,
  reversal: TransferRow,
): Promise<'reverse' | 'netted' | 'wait'> {
  return db.transaction(async (tx) => {
    const isTarget = eq(transfers.id, reversal.reversesId ?? '');
    const target = onlyRow(await tx.select().from(transfers).where(isTarget).for('no key update'));
    if (target.status === 'sent') return 'reverse';
    if (target.isInDoubt) return 'wait';

    const isStillOwed = and(eq(transfers.id, reversal.id), eq(transfers.status, 'owed'));
    const { rowCount } = await tx.update(transfers).set(DROPPED).where(isStillOwed);
    if (rowCount === 0) return 'netted';

    const amount = target.amount - reversal.amount;
    await tx
      .update(transfers)
      .set({ amount, ...(amount === 0 && DROPPED) })
      .where(isTarget);
    await countRepayment(tx, reversal);
    return 'netted';
  });
}

/**
 * Handles a reversal that Stripe rejected: reduces it to the seller's balance, and leaves the rest
 * of the debt to later sales. Returns whether there is an amount left to retry.
 */
export async function reduceToSellerBalance(
  { db, stripe }: Deps,
  reversal: TransferRow,
): Promise<boolean> {
  const { id, sellerId, amount, currency } = reversal;
  const { stripeAccountId } = await getSeller(db, sellerId);
  const { available, pending } = await stripe.v1.balance.retrieve({}, onAccount(stripeAccountId));
  const funds = [...available, ...pending].filter((entry) => entry.currency === currency);
  const held = fromStripeAmount(sum(funds.map((entry) => entry.amount)), currency);
  // If the balance covers it, the cause was something else and a smaller amount would fail too.
  const toTry = held > 0 && held < amount ? held : 0;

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

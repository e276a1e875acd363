import { fromStripeAmount, sum } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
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

    const amount = target.amount - reversal.amount;
    await tx
      .update(transfers)
      .set({ amount, ...(amount === 0 && DROPPED) })
      .where(isTarget);
    await tx.update(transfers).set(DROPPED).where(eq(transfers.id, reversal.id));
    return 'netted';
  });
}

/**
 * Handles a reversal that Stripe rejected: reduces it to the seller's balance, and records the rest
 * as a debt. Returns whether there is an amount left to retry.
 */
export async function reduceToSellerBalance(
  { db, stripe, currency }: Deps,
  reversal: TransferRow,
): Promise<boolean> {
  const { id, sellerId, amount } = reversal;
  const { stripeAccountId } = await getSeller(db, sellerId);
  const { available, pending } = await stripe.v1.balance.retrieve({}, onAccount(stripeAccountId));
  const funds = [...available, ...pending].filter((entry) => entry.currency === currency);
  const held = fromStripeAmount(sum(funds.map((entry) => entry.amount)), currency);
  // If the balance covers it, the cause was something else and a smaller amount would fail too.
  const toTry = held > 0 && held < amount ? held : 0;

  await db.transaction(async (tx) => {
    await tx
      .update(transfers)
      .set(toTry > 0 ? { amount: toTry } : DROPPED)
      .where(eq(transfers.id, id));
    await addToDebts(tx, [{ sellerId, amount: amount - toTry }]);
  });
  return toTry > 0;
}

// `debts` is the one record of what a seller owes. A debt grows when it arises, and shrinks only
// when money has moved. A reversal on its way reserves a part of it, and an unpaid checkout reserves
// a part of a credit, so that neither is settled twice.
import { currencyRules } from '@markethall/shared/money';
import { and, eq, inArray, isNull, lt, ne, or, sql } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { isInList, prepared, type Slots } from '../../../infra/db/prepared';
import { payments, sellerOrders } from '../../orders';
import { totalAmountOf } from './queries';
import { debts, transfers } from './tables';

interface PricedSellerOrder {
  sellerId: string;
  total: number;
  sellerShare: number;
}

const lockDebts = prepared((db, { sellerIds }: Slots<{ sellerIds: string[] }>) =>
  db
    .select()
    .from(debts)
    .where(and(isInList(debts.sellerId, sellerIds), ne(debts.amount, 0)))
    .orderBy(debts.sellerId)
    .for('no key update'),
);

export async function addToDebts(
  tx: Transaction,
  currency: string,
  changes: { sellerId: string; amount: number }[],
): Promise<void> {
  // Lock rows in the same order as `lockDebts`, to avoid deadlocks.
  const rows = changes
    .filter(({ amount }) => amount !== 0)
    .sort((a, b) => (a.sellerId < b.sellerId ? -1 : 1));
  if (rows.length === 0) return;
  await tx
    .insert(debts)
    .values(rows.map((row) => ({ ...row, currency })))
    .onConflictDoUpdate({
      target: debts.sellerId,
      set: { amount: sql`${debts.amount} + excluded.amount` },
    });
}

/**
 * Returns the amount to withhold from each seller order, by seller: their debt, up to their share.
 * A credit gives a negative amount, up to what the platform would keep.
 */
export async function findWithholdings(
  tx: Transaction,
  currency: string,
  priced: PricedSellerOrder[],
): Promise<Map<string, number>> {
  const { step } = currencyRules(currency);
  const debtOf = new Map<string, number>();
  const sellerIds = priced.map(({ sellerId }) => sellerId);
  for (const { sellerId, amount } of await lockDebts(tx, { sellerIds })) {
    const unreserved = amount - (await sumReserved(tx, sellerId));
    // Reservations can use a debt or a credit up, but never turn one into the other.
    debtOf.set(sellerId, unreserved * amount > 0 ? unreserved - (unreserved % step) : 0);
  }
  return new Map(
    priced.map(({ sellerId, total, sellerShare }) => {
      const debt = debtOf.get(sellerId) ?? 0;
      return [sellerId, Math.min(Math.max(debt, Math.min(0, sellerShare - total)), sellerShare)];
    }),
  );
}

/** Repays a seller's debt out of an amount that is due to them, and returns how much that took. */
export async function repayDebt(
  tx: Transaction,
  currency: string,
  sellerId: string,
  due: number,
): Promise<number> {
  const repaid = Math.max(0, Math.min(due, await lockUnreservedDebt(tx, sellerId)));
  await addToDebts(tx, currency, [{ sellerId, amount: -repaid }]);
  return repaid;
}

/** What a seller owes beyond the reservations. */
export async function lockUnreservedDebt(tx: Transaction, sellerId: string): Promise<number> {
  const [debt] = await lockDebts(tx, { sellerIds: [sellerId] });
  return (debt?.amount ?? 0) - (await sumReserved(tx, sellerId));
}

async function sumReserved(tx: Transaction, sellerId: string): Promise<number> {
  const paysCredit = and(lt(sellerOrders.withheld, 0), isNull(sellerOrders.paidAt));
  const isPending = inArray(payments.status, ['awaiting_payment', 'processing']);
  const checkouts = tx
    .select({ amount: sellerOrders.withheld })
    .from(sellerOrders)
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .where(and(eq(sellerOrders.sellerId, sellerId), paysCredit, isPending));
  // One that Stripe has rejected may wait for days, and a sale can repay the debt sooner.
  const isOnItsWay = or(eq(transfers.isInDoubt, true), isNull(transfers.failure));
  const reversals = tx
    .select({ amount: transfers.amount })
    .from(transfers)
    .where(
      and(
        eq(transfers.sellerId, sellerId),
        eq(transfers.kind, 'reversal'),
        eq(transfers.status, 'owed'),
        isOnItsWay,
      ),
    );
  return totalAmountOf(await checkouts.unionAll(reversals));
}

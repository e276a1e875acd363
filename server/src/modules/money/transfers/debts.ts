// `debts` is the one record of what a seller owes. A debt grows when it arises, and shrinks only
// when money has moved. Unpaid checkouts and unsent reversals merely reserve a part of it.
import { and, eq, inArray, isNull, ne, sql } from 'drizzle-orm';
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
 * A credit gives a negative amount, up to what the platform would keep. Saving the seller orders in
 * the same transaction reserves these amounts.
 */
export async function reserveDebts(
  tx: Transaction,
  priced: PricedSellerOrder[],
): Promise<Map<string, number>> {
  const unreserved = await lockUnreserved(
    tx,
    priced.map(({ sellerId }) => sellerId),
  );
  return new Map(
    priced.map(({ sellerId, total, sellerShare }) => {
      const debt = unreserved.get(sellerId) ?? 0;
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
  const unreserved = (await lockUnreserved(tx, [sellerId])).get(sellerId) ?? 0;
  const repaid = Math.max(0, Math.min(due, unreserved));
  await addToDebts(tx, currency, [{ sellerId, amount: -repaid }]);
  return repaid;
}

async function lockUnreserved(tx: Transaction, sellerIds: string[]): Promise<Map<string, number>> {
  const unreserved = new Map<string, number>();
  for (const { sellerId, amount } of await lockDebts(tx, { sellerIds }))
    unreserved.set(sellerId, amount - (await sumReserved(tx, sellerId)));
  return unreserved;
}

async function sumReserved(tx: Transaction, sellerId: string): Promise<number> {
  const isWithholding = and(ne(sellerOrders.withheld, 0), isNull(sellerOrders.paidAt));
  const isPending = inArray(payments.status, ['awaiting_payment', 'processing']);
  const checkouts = tx
    .select({ amount: sellerOrders.withheld })
    .from(sellerOrders)
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .where(and(eq(sellerOrders.sellerId, sellerId), isWithholding, isPending));
  const reversals = tx
    .select({ amount: transfers.amount })
    .from(transfers)
    .where(
      and(
        eq(transfers.sellerId, sellerId),
        eq(transfers.kind, 'reversal'),
        eq(transfers.status, 'owed'),
      ),
    );
  return totalAmountOf(await checkouts.unionAll(reversals));
}

import { and, eq, inArray, ne, sql, type SQL } from 'drizzle-orm';
import type { Database, Transaction } from '../../../infra/db/database';
import { isInList, prepared, type Slots } from '../../../infra/db/prepared';
import { readSellerPositions } from '../ledger/queries';
import { openDebts, transfers } from './tables';

interface PricedSellerOrder {
  sellerId: string;
  total: number;
  sellerShare: number;
}

const lockDebts = prepared((db, { sellerIds }: Slots<{ sellerIds: string[] }>) =>
  db
    .select()
    .from(openDebts)
    .where(and(isInList(openDebts.sellerId, sellerIds), ne(openDebts.amount, 0)))
    .orderBy(openDebts.sellerId)
    .for('no key update'),
);

/**
 * Reserves the amount to withhold from each seller order: the seller's debt, up to their share. A
 * credit gives a negative amount, up to what the platform would keep. Returns the amounts by
 * seller.
 */
export async function claimDebts(
  tx: Transaction,
  sellerOrders: PricedSellerOrder[],
): Promise<Map<string, number>> {
  const debts = await lockDebts(tx, { sellerIds: sellerOrders.map(({ sellerId }) => sellerId) });
  const owedBy = new Map(debts.map(({ sellerId, amount }) => [sellerId, amount]));

  const claims = sellerOrders.map(({ sellerId, total, sellerShare }) => {
    const debt = owedBy.get(sellerId) ?? 0;
    return {
      sellerId,
      amount: Math.min(Math.max(debt, Math.min(0, sellerShare - total)), sellerShare),
    };
  });
  await addToDebts(
    tx,
    claims.map(({ sellerId, amount }) => ({ sellerId, amount: -amount })),
  );
  return new Map(claims.map(({ sellerId, amount }) => [sellerId, amount]));
}

export async function addToDebts(
  tx: Transaction,
  changes: { sellerId: string; amount: number }[],
): Promise<void> {
  // Lock rows in the same order as `claimDebts`, to avoid deadlocks.
  const rows = changes
    .filter(({ amount }) => amount !== 0)
    .sort((a, b) => (a.sellerId < b.sellerId ? -1 : 1));
  if (rows.length === 0) return;
  await tx
    .insert(openDebts)
    .values(rows)
    .onConflictDoUpdate({
      target: openDebts.sellerId,
      set: { amount: sql`${openDebts.amount} + excluded.amount` },
    });
}

/** Reduces a seller's debt by up to `amount`, and returns the reduction. */
export async function reduceDebt(
  tx: Transaction,
  sellerId: string,
  amount: number,
): Promise<number> {
  const [debt] = await tx
    .select()
    .from(openDebts)
    .where(eq(openDebts.sellerId, sellerId))
    .for('no key update');
  const reduction = Math.max(0, Math.min(amount, debt?.amount ?? 0));
  await addToDebts(tx, [{ sellerId, amount: -reduction }]);
  return reduction;
}

export interface Dues {
  /** What the seller owes the marketplace. */
  owed: number;
  /** What the marketplace owes the seller. */
  due: number;
}

/** Returns a function that looks up the dues of any of these sellers. */
export async function readDues(
  db: Database,
  sellerIds: string[],
): Promise<(sellerId: string) => Dues> {
  // Read both from one snapshot, or a transfer sent between the reads would show as a debt.
  const [positions, unsent] = await db.transaction(
    async (tx) =>
      [await readSellerPositions(tx, sellerIds), await sumUnsent(tx, sellerIds)] as const,
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
  return (sellerId) => {
    const { toSeller = 0, fromSeller = 0 } = unsent.get(sellerId) ?? {};
    const debt = (positions.get(sellerId) ?? 0) + toSeller - fromSeller;
    return { owed: fromSeller + Math.max(0, debt), due: toSeller + Math.max(0, -debt) };
  };
}

async function sumUnsent(
  tx: Transaction,
  sellerIds: string[],
): Promise<Map<string, Record<'toSeller' | 'fromSeller', number>>> {
  const { sellerId, amount, kind, status } = transfers;
  const sumOf = (condition: SQL): SQL<number> =>
    sql`coalesce(sum(${amount}) filter (where ${condition}), 0)`.mapWith(Number);
  const rows = await tx
    .select({
      sellerId,
      toSeller: sumOf(ne(kind, 'reversal')),
      fromSeller: sumOf(eq(kind, 'reversal')),
    })
    .from(transfers)
    .where(and(inArray(sellerId, sellerIds), inArray(status, ['owed', 'held'])))
    .groupBy(sellerId);
  return new Map(rows.map((row) => [row.sellerId, row]));
}

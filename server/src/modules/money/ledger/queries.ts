import type { EntryKind, LedgerAccount } from '@markethall/shared';
import { and, eq, max, sql, type SQL } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { ledgerEntries, ledgerLines, ledgerSums } from './tables';

/** Debits minus credits on these accounts, for a query on `ledgerSums`. */
export function debitOf(...accounts: LedgerAccount[]): SQL<number> {
  const isCounted = sql`${ledgerSums.account} in ${accounts}`;
  return sql`coalesce(sum(${ledgerSums.amount}) filter (where ${isCounted}), 0)`.mapWith(Number);
}

/** Returns what each seller has received minus what they have earned. */
export async function readSellerPositions(db: Queryable): Promise<Map<string, number>> {
  const rows = await db
    .select({
      sellerId: ledgerSums.sellerId,
      position: debitOf(
        'seller_balance',
        'seller_bank',
        'seller_cash',
        'seller_stripe_fees',
        'seller_earnings',
        'seller_refunds_payable',
        'seller_write_offs',
      ),
    })
    .from(ledgerSums)
    .groupBy(ledgerSums.sellerId);
  return new Map(rows.map(({ sellerId, position }) => [sellerId, position]));
}

/** What a seller has earned from an order. A chargeback that ignores a refund makes it negative. */
export async function sumEarned(
  db: Queryable,
  { orderId, sellerId }: Record<'orderId' | 'sellerId', string>,
): Promise<number> {
  const rows = await db
    .select({ earned: sql`coalesce(-sum(${ledgerLines.amount}), 0)`.mapWith(Number) })
    .from(ledgerEntries)
    .innerJoin(ledgerLines, eq(ledgerLines.entryId, ledgerEntries.id))
    .where(
      and(
        eq(ledgerEntries.orderId, orderId),
        eq(ledgerEntries.sellerId, sellerId),
        eq(ledgerLines.account, 'seller_earnings'),
      ),
    );
  return onlyRow(rows).earned;
}

export async function findLastEntryTime(db: Queryable, kind: EntryKind): Promise<Date | null> {
  const rows = await db
    .select({ last: max(ledgerEntries.occurredAt) })
    .from(ledgerEntries)
    .where(eq(ledgerEntries.kind, kind));
  return onlyRow(rows).last;
}

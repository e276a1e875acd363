import type { EntryKind, LedgerAccount } from '@markethall/shared';
import { eq, max, sql, type SQL } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { ledgerEntries, ledgerSums } from './tables';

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
      ),
    })
    .from(ledgerSums)
    .groupBy(ledgerSums.sellerId);
  return new Map(rows.map(({ sellerId, position }) => [sellerId, position]));
}

export async function findLastEntryTime(db: Queryable, kind: EntryKind): Promise<Date | null> {
  const rows = await db
    .select({ last: max(ledgerEntries.occurredAt) })
    .from(ledgerEntries)
    .where(eq(ledgerEntries.kind, kind));
  return onlyRow(rows).last;
}

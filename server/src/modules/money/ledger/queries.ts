import type { EntryKind, LedgerAccount } from '@markethall/shared';
import { and, eq, gte, inArray, max, min, sql, type SQL } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { ledgerEntries, ledgerLines, ledgerSums } from './tables';

type OfSellerOrder = Record<'orderId' | 'sellerId', string>;

/** They add up to what a seller has received minus what they have earned. */
const POSITION: LedgerAccount[] = [
  'seller_balance',
  'seller_bank',
  'seller_cash',
  'seller_stripe_fees',
  'seller_earnings',
  'seller_refunds_payable',
];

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
      position: debitOf(...POSITION, 'seller_write_offs'),
    })
    .from(ledgerSums)
    .groupBy(ledgerSums.sellerId);
  return new Map(rows.map(({ sellerId, position }) => [sellerId, position]));
}

/** What a seller has earned from an order. A chargeback that ignores a refund makes it negative. */
export function sumEarned(db: Queryable, sellerOrder: OfSellerOrder): Promise<number> {
  return sumCredits(db, ['seller_earnings'], isOf(sellerOrder));
}

/** What a seller has earned from an order, minus what they have received for it. */
export function sumUnreceived(db: Queryable, sellerOrder: OfSellerOrder): Promise<number> {
  return sumCredits(db, POSITION, isOf(sellerOrder));
}

/** What has been written off for a seller since the order's first entry of these kinds. */
export function sumWrittenOffSince(
  db: Queryable,
  sellerOrder: OfSellerOrder,
  kinds: EntryKind[],
): Promise<number> {
  const since = db
    .select({ first: min(ledgerEntries.postedAt) })
    .from(ledgerEntries)
    .where(and(isOf(sellerOrder), inArray(ledgerEntries.kind, kinds)));
  return sumCredits(
    db,
    ['seller_write_offs'],
    and(
      eq(ledgerEntries.sellerId, sellerOrder.sellerId),
      eq(ledgerEntries.kind, 'write_off'),
      gte(ledgerEntries.postedAt, since),
    ),
  );
}

function isOf({ orderId, sellerId }: OfSellerOrder): SQL | undefined {
  return and(eq(ledgerEntries.orderId, orderId), eq(ledgerEntries.sellerId, sellerId));
}

async function sumCredits(
  db: Queryable,
  accounts: LedgerAccount[],
  entries: SQL | undefined,
): Promise<number> {
  const rows = await db
    .select({ total: sql`coalesce(-sum(${ledgerLines.amount}), 0)`.mapWith(Number) })
    .from(ledgerEntries)
    .innerJoin(ledgerLines, eq(ledgerLines.entryId, ledgerEntries.id))
    .where(and(entries, inArray(ledgerLines.account, accounts)));
  return onlyRow(rows).total;
}

export async function findLastEntryTime(db: Queryable, kind: EntryKind): Promise<Date | null> {
  const rows = await db
    .select({ last: max(ledgerEntries.occurredAt) })
    .from(ledgerEntries)
    .where(eq(ledgerEntries.kind, kind));
  return onlyRow(rows).last;
}

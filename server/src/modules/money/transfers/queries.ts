import { sum } from '@markethall/shared/money';
import { and, inArray, ne } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { type TransferRow, transfers } from './tables';

/** The transfers of these seller orders that are sent or still to be sent, oldest first. */
export function listTransfersOf(
  db: Queryable,
  sellerOrders: { id: string }[],
): Promise<TransferRow[]> {
  const ids = sellerOrders.map(({ id }) => id);
  return db
    .select()
    .from(transfers)
    .where(and(inArray(transfers.sellerOrderId, ids), ne(transfers.status, 'dropped')))
    .orderBy(transfers.id);
}

export function totalAmountOf(rows: { amount: number }[]): number {
  return sum(rows.map(({ amount }) => amount));
}

/** The rows of one kind that can stand for an object in the same Stripe list. */
export function alike(
  rows: TransferRow[],
  { kind, reversesId }: Pick<TransferRow, 'kind' | 'reversesId'>,
): TransferRow[] {
  return rows.filter((row) => row.kind === kind && row.reversesId === reversesId);
}

/** How much of what was found in Stripe without a record of its own is already in the ledger. */
export function countedIn(rows: TransferRow[]): number {
  return totalAmountOf(rows.filter(({ status, stripeId }) => status === 'sent' && !stripeId));
}

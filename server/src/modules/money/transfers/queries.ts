import { sum } from '@markethall/shared/money';
import { and, inArray, ne } from 'drizzle-orm';
import type { Transaction } from '../../../infra/db/database';
import { type TransferRow, transfers } from './tables';

/** The transfers of these seller orders that are sent or still to be sent, oldest first. */
export function listTransfersOf(
  tx: Transaction,
  sellerOrders: { id: string }[],
): Promise<TransferRow[]> {
  const ids = sellerOrders.map(({ id }) => id);
  return tx
    .select()
    .from(transfers)
    .where(and(inArray(transfers.sellerOrderId, ids), ne(transfers.status, 'dropped')))
    .orderBy(transfers.id);
}

export function totalAmountOf(rows: { amount: number }[]): number {
  return sum(rows.map(({ amount }) => amount));
}

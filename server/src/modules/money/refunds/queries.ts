import type { BuyerRefund, Refund } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { sayStored } from '../../../infra/stored-words';
import { listItemRows, type SellerOrderRow } from '../../orders';
import { toCostSplit } from '../payments/price-clawback';
import type { RefundBasis } from './price-refund';
import { type RefundRow, refunds } from './tables';

export async function getRefund(db: Queryable, id: string): Promise<RefundRow> {
  return onlyRow(await db.select().from(refunds).where(eq(refunds.id, id)));
}

export async function readRefundBasis(
  db: Queryable,
  sellerOrder: SellerOrderRow,
): Promise<RefundBasis> {
  return {
    sellerOrder,
    items: await listItemRows(db, sellerOrder.id),
    refunds: await db
      .select()
      .from(refunds)
      .where(eq(refunds.sellerOrderId, sellerOrder.id))
      .orderBy(refunds.id),
  };
}

export function toBuyerRefund(row: RefundRow, currency: string): BuyerRefund {
  const { id, sellerOrderId, amount, reason, lines, shipping } = row;
  const status = row.status === 'sending' ? 'pending' : row.status;
  return {
    id,
    sellerOrderId,
    amount,
    currency,
    status,
    pendingReason: pendingReasonOf(row),
    reason,
    lines,
    shipping,
    createdAt: row.createdAt.toISOString(),
  };
}

function pendingReasonOf({ status, needsFunds }: RefundRow): BuyerRefund['pendingReason'] {
  if (needsFunds) return 'insufficient_funds';
  if (status === 'sending') return 'sending';
  return status === 'pending' ? 'processing' : null;
}

export function toRefund(row: RefundRow, currency: string): Refund {
  const { note, restock, madeBy } = row;
  const failure = row.failure && sayStored(row.failure);
  return { ...toBuyerRefund(row, currency), ...toCostSplit(row), note, restock, madeBy, failure };
}

import { eq } from 'drizzle-orm';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import { type PaymentRow, payments, type SellerOrderRow, sellerOrders } from './tables';

export interface LockedPayment {
  payment: PaymentRow;
  /** Sorted by seller, the order in which debts are locked. */
  sellerOrders: SellerOrderRow[];
}

/** Locks a payment and its seller orders, so that its refunds and disputes run one at a time. */
export async function lockPayment(tx: Transaction, paymentId: string): Promise<LockedPayment> {
  const payment = onlyRow(
    await tx.select().from(payments).where(eq(payments.id, paymentId)).for('no key update'),
  );
  const sellerOrderRows = await tx
    .select()
    .from(sellerOrders)
    .where(eq(sellerOrders.paymentId, paymentId))
    .orderBy(sellerOrders.sellerId)
    .for('no key update');
  return { payment, sellerOrders: sellerOrderRows };
}

export function sellerOrderOf(lockedPayment: LockedPayment, sellerOrderId: string): SellerOrderRow {
  return onlyRow(lockedPayment.sellerOrders.filter(({ id }) => id === sellerOrderId));
}

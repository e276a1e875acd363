import { and, eq, inArray, not, sql } from 'drizzle-orm';
import { onlyRow, type Queryable, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { returnStock } from '../../catalogue';
import { advancePayment } from './payment-status';
import { orderItems, type PaymentRow, payments, type SellerOrderRow, sellerOrders } from './tables';

/** The details of a successful payment. */
export interface Receipt {
  paidAt: Date;
  stripeIntentId?: string;
  stripeChargeId?: string;
  stripeInvoiceId?: string;
  /** Set for an invoice, where Stripe calculates the application fee. */
  commission?: number;
  /** True if the charge was refunded or disputed before we recorded the payment. */
  isRefundedOrDisputed?: boolean;
}

export type UnpaidStatus = 'failed' | 'expired' | 'cancelled';

const isAwaitingPayment = eq(payments.status, 'awaiting_payment');

/**
 * Saves the Checkout Session. Returns false if the payment has ended or is being cancelled. The
 * buyer must not be sent to the page then: the cancellation never saw it, so it will not expire it.
 */
export async function savePaymentPage(
  db: Queryable,
  paymentId: string,
  page: Pick<PaymentRow, 'stripeSessionId' | 'url'>,
): Promise<boolean> {
  const { rowCount } = await db
    .update(payments)
    .set(page)
    .where(and(eq(payments.id, paymentId), isAwaitingPayment, not(payments.isCancelRequested)));
  return rowCount === 1;
}

export function requestCancellation(db: Queryable, orderId: string): Promise<PaymentRow[]> {
  return db
    .update(payments)
    .set({ isCancelRequested: true })
    .where(and(eq(payments.orderId, orderId), isAwaitingPayment))
    .returning();
}

/** Returns the payment and its seller orders, or undefined if the payment had already ended. */
export async function markPaid(
  tx: Transaction,
  paymentId: string,
  { paidAt, commission, isRefundedOrDisputed, ...stripeIds }: Receipt,
): Promise<{ payment: PaymentRow; sellerOrders: SellerOrderRow[] } | undefined> {
  const payment = await advancePayment(tx, paymentId, 'paid', stripeIds);
  if (!payment) return undefined;

  const asCharged = commission !== undefined && {
    commission,
    sellerShare: sql`${sellerOrders.total} - ${commission}`,
  };
  const sellerOrderRows = await tx
    .update(sellerOrders)
    .set({ paidAt, isConfirmed: true, ...asCharged })
    .where(eq(sellerOrders.paymentId, paymentId))
    .returning();
  if (asCharged) {
    await tx
      .update(orderItems)
      .set({ commission })
      .where(eq(orderItems.sellerOrderId, onlyRow(sellerOrderRows).id));
  }
  return { payment, sellerOrders: sellerOrderRows };
}

/**
 * Ends an unpaid payment and restocks its items. Returns its seller orders, or undefined if it had
 * already ended.
 */
export async function endUnpaid(
  deps: Deps,
  tx: Transaction,
  paymentId: string,
  status: UnpaidStatus,
): Promise<SellerOrderRow[] | undefined> {
  if (!(await advancePayment(tx, paymentId, status, { endedAt: deps.now() }))) return undefined;
  const sellerOrderRows = await tx
    .select()
    .from(sellerOrders)
    .where(eq(sellerOrders.paymentId, paymentId));
  const reserved = await tx
    .select()
    .from(orderItems)
    .where(
      and(
        inArray(
          orderItems.sellerOrderId,
          sellerOrderRows.map(({ id }) => id),
        ),
        orderItems.tookStock,
      ),
    );
  await returnStock(deps, tx, reserved);
  return sellerOrderRows;
}

export async function flagFraudWarning(
  db: Queryable,
  paymentId: string,
  hasFraudWarning: boolean,
): Promise<void> {
  await db.update(payments).set({ hasFraudWarning }).where(eq(payments.id, paymentId));
}

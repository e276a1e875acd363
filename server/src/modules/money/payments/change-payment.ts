import type { OrderStatus } from '@markethall/shared';
import { and, eq, inArray, not } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { isPending, type PaymentRow, payments } from '../../orders';

type LaterStatus = Exclude<OrderStatus, 'awaiting_payment'>;

/**
 * The allowed transitions. Status only moves forward, so late or repeated events change nothing.
 */
const REACHED_FROM: Record<LaterStatus, OrderStatus[]> = {
  processing: ['awaiting_payment'],
  paid: ['awaiting_payment', 'processing'],
  failed: ['awaiting_payment', 'processing'],
  expired: ['awaiting_payment'],
  cancelled: ['awaiting_payment'],
};

/** Returns the payment if this call changed its status. Of concurrent calls, exactly one does. */
export async function advancePayment(
  db: Queryable,
  paymentId: string,
  status: LaterStatus,
  details: Partial<
    Pick<PaymentRow, 'stripeIntentId' | 'stripeChargeId' | 'stripeInvoiceId' | 'endedAt'>
  > = {},
): Promise<PaymentRow | undefined> {
  const [moved] = await db
    .update(payments)
    .set({ status, ...details, ...(!isPending({ status }) && { nextCheckAt: null }) })
    .where(and(eq(payments.id, paymentId), inArray(payments.status, REACHED_FROM[status])))
    .returning();
  return moved;
}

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

export async function flagFraudWarning(
  db: Queryable,
  paymentId: string,
  hasFraudWarning: boolean,
): Promise<void> {
  await db.update(payments).set({ hasFraudWarning }).where(eq(payments.id, paymentId));
}

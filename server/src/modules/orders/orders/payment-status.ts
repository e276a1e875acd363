import { DAYS_TO_PAY, type OrderStatus } from '@markethall/shared';
import { and, eq, inArray } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { after, DAY } from '../../../infra/time';
import { type PaymentRow, payments } from './tables';

export type LaterStatus = Exclude<OrderStatus, 'awaiting_payment'>;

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

/** An order with several payments takes the first status in this list that any of them has. */
const PRECEDENCE: OrderStatus[] = ['awaiting_payment', 'processing', 'paid', 'failed', 'cancelled'];

export function isPending({ status }: { status: OrderStatus }): boolean {
  return status === 'awaiting_payment' || status === 'processing';
}

/** Whether the buyer has completed payment. A bank debit that is processing can still fail. */
export function isPaidOrProcessing({ status }: { status: OrderStatus }): boolean {
  return status === 'paid' || status === 'processing';
}

/** The date on which an unpaid offline payment expires. */
export function dueDateOf({ createdAt }: { createdAt: Date }): Date {
  return after(createdAt, DAYS_TO_PAY * DAY);
}

export function statusOfOrder(sellerOrders: { status: OrderStatus }[]): OrderStatus {
  return (
    PRECEDENCE.find((status) =>
      sellerOrders.some((sellerOrder) => sellerOrder.status === status),
    ) ?? 'expired'
  );
}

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

import { DAYS_TO_PAY, type OrderStatus } from '@markethall/shared';
import { and, eq, inArray } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { after, DAY } from '../../../infra/time';
import { payments, type PaymentRow } from './tables';

export type LaterStatus = Exclude<OrderStatus, 'awaiting_payment'>;

/** A payment only moves forward, so late and repeated news changes nothing. */
const REACHED_FROM: Record<LaterStatus, OrderStatus[]> = {
  processing: ['awaiting_payment'],
  paid: ['awaiting_payment', 'processing'],
  failed: ['awaiting_payment', 'processing'],
  expired: ['awaiting_payment'],
  cancelled: ['awaiting_payment'],
};

/** With several payments, an order has the first of these statuses that any of them has. */
const PRECEDENCE: OrderStatus[] = ['awaiting_payment', 'processing', 'paid', 'failed', 'cancelled'];

export function isPending({ status }: { status: OrderStatus }): boolean {
  return status === 'awaiting_payment' || status === 'processing';
}

/** Whether the buyer has done their part, though a bank debit may yet fail. */
export function isTaken({ status }: { status: OrderStatus }): boolean {
  return status === 'paid' || status === 'processing';
}

/** When a payment on pickup or by bank transfer is given up. */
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

/** Answers the payment if this call moved it. Of several that race, exactly one does. */
export async function movePayment(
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

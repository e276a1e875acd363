import { DAYS_TO_PAY, type OrderStatus } from '@markethall/shared';
import { after, DAY } from '../../../infra/time';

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

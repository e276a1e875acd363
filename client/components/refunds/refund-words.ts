import type { BuyerRefund, OrderItem, RefundReason } from '@markethall/shared';
import type { StatusLook } from '@/components/ui/tone';

export const REFUND_REASONS: Record<RefundReason, string> = {
  requested: 'Asked for by the buyer',
  cancelled: 'Order cancelled',
  returned: 'Items returned',
  not_delivered: 'Not delivered',
  duplicate: 'Paid twice',
  fraudulent: 'Suspected fraud',
  other: 'Another reason',
};

export const REFUND_STATUSES: Record<BuyerRefund['status'], StatusLook> = {
  pending: { label: 'Pending', tone: 'info' },
  succeeded: { label: 'Refunded', tone: 'good' },
  failed: { label: 'Failed', tone: 'bad' },
};

/** What a refund is for, such as "2 × Jug, shipping". Empty for a plain amount. */
export function refundedThings({ lines, shipping }: BuyerRefund, items: OrderItem[]): string {
  const things = lines.map(
    ({ itemId, quantity }) =>
      `${quantity} × ${items.find(({ id }) => id === itemId)?.title ?? 'item'}`,
  );
  if (shipping > 0) things.push(things.length > 0 ? 'shipping' : 'Shipping');
  return things.join(', ');
}

import type { BuyerRefund, OrderItem, RefundReason } from '@markethall/shared';
import type { Tone } from '@/components/ui/tone';
import type { Translator } from '@/lib/i18n/translator';

export const REFUND_REASONS = {
  requested: 'reasons.requested',
  cancelled: 'reasons.cancelled',
  returned: 'reasons.returned',
  not_delivered: 'reasons.notDelivered',
  duplicate: 'reasons.duplicate',
  fraudulent: 'reasons.fraudulent',
  other: 'reasons.other',
} as const satisfies Record<RefundReason, string>;

export const REFUND_TONES: Record<BuyerRefund['status'], Tone> = {
  pending: 'info',
  succeeded: 'good',
  failed: 'bad',
};

/**
 * Describes what was refunded, such as "2 × Jug, shipping". Returns '' for a refund of a plain
 * amount.
 */
export function refundedThings(
  { lines, shipping }: BuyerRefund,
  items: OrderItem[],
  t: Translator<'refunds'>,
): string {
  const things = lines.map(({ itemId, quantity }) => {
    const title = items.find(({ id }) => id === itemId)?.title ?? t('contents.unknownItem');
    return t('contents.line', { quantity, title });
  });
  if (shipping > 0)
    things.push(t(things.length > 0 ? 'contents.alsoShipping' : 'contents.onlyShipping'));
  return things.join(', ');
}

export function isUnsent({ pendingReason }: BuyerRefund): boolean {
  return pendingReason === 'sending' || pendingReason === 'insufficient_funds';
}

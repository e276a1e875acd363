import type { Return, ReturnEvent, ReturnReason, ReturnStatus } from '@markethall/shared';
import type { Tone } from '@/components/ui/tone';

export type Party = ReturnEvent['by'];

export const RETURN_REASONS = {
  damaged: 'reasons.damaged',
  not_as_described: 'reasons.notAsDescribed',
  wrong_item: 'reasons.wrongItem',
  not_received: 'reasons.notReceived',
  changed_mind: 'reasons.changedMind',
  other: 'reasons.other',
} as const satisfies Record<ReturnReason, string>;

interface ReturnBadgeState {
  state: ReturnStatus | 'refundFailed';
  tone: Tone;
}

export const RETURN_STATUSES: Record<ReturnStatus, ReturnBadgeState> = {
  requested: { state: 'requested', tone: 'warn' },
  approved: { state: 'approved', tone: 'info' },
  declined: { state: 'declined', tone: 'neutral' },
  escalated: { state: 'escalated', tone: 'bad' },
  refunded: { state: 'refunded', tone: 'good' },
  closed: { state: 'closed', tone: 'neutral' },
  withdrawn: { state: 'withdrawn', tone: 'neutral' },
};

/** A declined return is still open, because the buyer can escalate it. */
export const OPEN_STATUSES = ['requested', 'approved', 'declined', 'escalated'] as const;

export function isOpenReturn({ status }: Return): boolean {
  return OPEN_STATUSES.some((one) => one === status);
}

export function returnBadge({ status, refund }: Return): ReturnBadgeState {
  return refund?.status === 'failed'
    ? { state: 'refundFailed', tone: 'bad' }
    : RETURN_STATUSES[status];
}

import type { Return, ReturnEvent, ReturnReason, ReturnStatus } from '@markethall/shared';
import type { StatusLook } from '@/components/ui/tone';

export type Party = ReturnEvent['by'];

export const RETURN_REASONS: Record<ReturnReason, string> = {
  damaged: 'Damaged or faulty',
  not_as_described: 'Not as described',
  wrong_item: 'Wrong item',
  not_received: 'Never arrived',
  changed_mind: 'No longer wanted',
  other: 'Another reason',
};

export const RETURN_STATUSES: Record<ReturnStatus, StatusLook> = {
  requested: { label: 'Requested', tone: 'warn' },
  approved: { label: 'Approved', tone: 'info' },
  declined: { label: 'Declined', tone: 'neutral' },
  escalated: { label: 'Escalated', tone: 'bad' },
  refunded: { label: 'Refunded', tone: 'good' },
  closed: { label: 'Closed', tone: 'neutral' },
  withdrawn: { label: 'Withdrawn', tone: 'neutral' },
};

const PARTIES: Record<Party, string> = {
  buyer: 'The buyer',
  seller: 'The shop',
  owner: 'The marketplace',
};

const DEEDS: Record<ReturnStatus, string> = {
  requested: 'asked for a return',
  approved: 'approved it',
  declined: 'declined it',
  escalated: 'called in the marketplace',
  refunded: 'refunded it',
  closed: 'declined it for good',
  withdrawn: 'withdrew it',
};

export function describeEvent({ by, status }: ReturnEvent, reader: Party): string {
  return `${by === reader ? 'You' : PARTIES[by]} ${DEEDS[status]}`;
}

export function returnLook({ status, refund }: Return): StatusLook {
  return refund?.status === 'failed'
    ? { label: 'Refund failed', tone: 'bad' }
    : RETURN_STATUSES[status];
}

import type { Dispute, DisputeStatus } from '@markethall/shared';
import type { StatusLook } from '@/components/ui/tone';
import { count } from '../../lib/words';

export const DISPUTE_KINDS: Record<Dispute['kind'], string> = {
  inquiry: 'Inquiry',
  chargeback: 'Chargeback',
};

export const DISPUTE_STATUSES: Record<DisputeStatus, StatusLook> = {
  needs_response: { label: 'Needs an answer', tone: 'warn' },
  under_review: { label: 'With the bank', tone: 'info' },
  won: { label: 'Won', tone: 'good' },
  lost: { label: 'Lost', tone: 'bad' },
  closed: { label: 'Closed', tone: 'neutral' },
};

const HOUR_MS = 3_600_000;
const URGENT_HOURS = 72;

/** How long is left to answer, rounded down so that it never promises too much. */
export function timeLeft(dueBy: string, now: number): StatusLook {
  const hours = Math.floor((Date.parse(dueBy) - now) / HOUR_MS);
  if (hours < 0) return { label: 'Overdue', tone: 'bad' };
  if (hours === 0) return { label: 'Under an hour left', tone: 'bad' };
  const span = hours < 48 ? count(hours, 'hour') : count(Math.floor(hours / 24), 'day');
  return { label: `${span} left`, tone: hours < URGENT_HOURS ? 'bad' : 'warn' };
}

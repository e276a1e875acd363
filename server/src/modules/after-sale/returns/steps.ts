import type { ReturnAction, ReturnEvent, ReturnStatus } from '@markethall/shared';
import { after, DAY } from '../../../infra/time';
import type { RefundRow } from '../../money';
import type { Viewer } from '../../orders';
import type { ReturnRow } from './tables';

export type Party = ReturnEvent['by'];

type Steps = Partial<Record<ReturnAction, ReturnStatus>>;

/** How long the seller has to act before the buyer can escalate. */
const ESCALATE_AFTER_MS = 7 * DAY;

/** How long a return may keep funds held in each status. An approved one has to travel back. */
const DEADLINES: Partial<Record<ReturnStatus, number>> = {
  requested: ESCALATE_AFTER_MS,
  approved: 21 * DAY,
  declined: 7 * DAY,
};

const OWNER_STEPS: Steps = { approve: 'approved', refund: 'refunded', decline: 'closed' };

/** For each status, the actions that each party can take and the status they lead to. */
const STEPS: Partial<Record<ReturnStatus, Partial<Record<Party, Steps>>>> = {
  requested: {
    buyer: { withdraw: 'withdrawn', escalate: 'escalated' },
    seller: { approve: 'approved', refund: 'refunded', decline: 'declined' },
    owner: OWNER_STEPS,
  },
  approved: {
    buyer: { withdraw: 'withdrawn', escalate: 'escalated' },
    seller: { refund: 'refunded', decline: 'declined' },
    owner: { refund: 'refunded', decline: 'closed' },
  },
  declined: {
    buyer: { withdraw: 'withdrawn', escalate: 'escalated' },
    seller: { approve: 'approved', refund: 'refunded' },
    owner: OWNER_STEPS,
  },
  escalated: {
    buyer: { withdraw: 'withdrawn' },
    seller: { refund: 'refunded' },
    owner: OWNER_STEPS,
  },
};

export function partyOf(viewer: Viewer): Party {
  if (viewer === 'owner') return 'owner';
  return 'sellerId' in viewer ? 'seller' : 'buyer';
}

export function isOpen({ status }: ReturnRow): boolean {
  return status in STEPS;
}

export function stepsFor(party: Party, row: ReturnRow, refund: RefundRow | null, now: Date): Steps {
  if (refund?.status === 'failed') return party === 'buyer' ? {} : { refund: 'refunded' };

  const { escalate, ...others } = STEPS[row.status]?.[party] ?? {};
  const mayEscalate =
    row.status === 'declined' || now >= after(lastChangeOf(row), ESCALATE_AFTER_MS);
  return escalate && mayEscalate ? { escalate, ...others } : others;
}

/** Applies only while the order's funds are held. */
export function deadlineOf(row: ReturnRow): Date | null {
  const allowed = DEADLINES[row.status];
  return allowed ? after(lastChangeOf(row), allowed) : null;
}

function lastChangeOf({ history, createdAt }: ReturnRow): Date {
  return new Date(history.at(-1)?.at ?? createdAt);
}

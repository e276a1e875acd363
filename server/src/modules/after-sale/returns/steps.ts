import type { ReturnAction, ReturnEvent, ReturnStatus } from '@markethall/shared';
import { after, DAY } from '../../../infra/time';
import type { RefundRow } from '../../money';
import type { Viewer } from '../../orders';
import type { ReturnRow } from './tables';

export type Party = ReturnEvent['by'];

type Steps = Partial<Record<ReturnAction, ReturnStatus>>;

/** How long the seller has to act before the buyer can escalate. */
const ESCALATE_AFTER_MS = 7 * DAY;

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
  const lastChange = new Date(row.history.at(-1)?.at ?? row.createdAt);
  const mayEscalate = row.status === 'declined' || now >= after(lastChange, ESCALATE_AFTER_MS);
  return escalate && mayEscalate ? { escalate, ...others } : others;
}

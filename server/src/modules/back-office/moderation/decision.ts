import type { Approval, DecisionAction } from '@markethall/shared';
import { lockName, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import type { ApprovalChange } from '../../people';

export interface Decision {
  action: DecisionAction;
  reason?: string;
}

const MOVES: Record<DecisionAction, { from: Approval[]; to: Approval }> = {
  approve: { from: ['pending', 'declined'], to: 'approved' },
  decline: { from: ['pending'], to: 'declined' },
  suspend: { from: ['approved', 'pending', 'declined'], to: 'suspended' },
  reinstate: { from: ['suspended'], to: 'approved' },
};

export function moveOf({ action, reason }: Decision): ApprovalChange {
  return { ...MOVES[action], reason: reason ?? null };
}

/** Runs moderation decisions one at a time. They are rare, so a single lock is enough. */
export function withModerationLock<Result>(
  { db }: Deps,
  decide: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (tx) => {
    await lockName(tx, 'moderation');
    return decide(tx);
  });
}

export function alreadyDecided(): AppError {
  return new AppError('step_not_possible', say('moderation.overtaken'));
}

import type { TeamMember } from '@markethall/shared';
import type { Transaction } from '../../../../infra/db/database';
import type { Deps } from '../../../../infra/deps';
import { requireRole } from '../../../../infra/http/access';
import type { User } from '../../../../infra/http/handler';
import { lockTeam } from '../members';

/** The user making a change, and the shop whose team it affects. */
export interface Actor {
  sellerId: string;
  user: User;
}

/** Rechecks the role under the team's lock, because a concurrent change may have removed it. */
export function asOwner<Result>(
  { db }: Deps,
  { sellerId, user }: Actor,
  change: (tx: Transaction, members: TeamMember[]) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (tx) => {
    const members = await lockTeam(tx, sellerId);
    requireRole(members.find(({ id }) => id === user.id)?.role, 'owner');
    return change(tx, members);
  });
}

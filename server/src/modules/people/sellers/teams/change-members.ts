import type { Edit, ShopRole, TeamMember } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Transaction } from '../../../../infra/db/database';
import type { Deps } from '../../../../infra/deps';
import { mergeEdit } from '../../../../infra/edits/merge-edit';
import { AppError } from '../../../../infra/errors';
import { say } from '../../../../infra/words';
import { revokeSecretKeysBy } from '../../api-keys/change-key';
import { dropMember, lockTeam, setRole } from '../members';
import { type Actor, asOwner } from './as-owner';
import { endInvitations } from './invitations';
import { invitations } from './tables';

export function changeRole(
  deps: Deps,
  actor: Actor,
  memberId: string,
  edit: Edit<{ role: ShopRole }>,
): Promise<TeamMember> {
  return asOwner(deps, actor, async (tx, members) => {
    const member = pick(members, memberId);
    const { role } = mergeEdit(edit, member);
    await setRole(tx, actor.sellerId, memberId, role);
    if (role !== 'owner') await revokeAccess(deps, tx, actor.sellerId, member);
    return { ...member, role };
  });
}

export function removeMember(deps: Deps, actor: Actor, memberId: string): Promise<TeamMember> {
  return asOwner(deps, actor, (tx, members) =>
    drop(deps, tx, actor.sellerId, pick(members, memberId)),
  );
}

export function leaveTeam(deps: Deps, { sellerId, user }: Actor): Promise<TeamMember> {
  return deps.db.transaction(async (tx) =>
    drop(deps, tx, sellerId, pick(await lockTeam(tx, sellerId), user.id)),
  );
}

async function drop(
  deps: Deps,
  tx: Transaction,
  sellerId: string,
  member: TeamMember,
): Promise<TeamMember> {
  await dropMember(tx, sellerId, member.id);
  await revokeAccess(deps, tx, sellerId, member);
  return member;
}

/** Otherwise a former owner could keep access through an API key or an invitation to themselves. */
async function revokeAccess(
  deps: Deps,
  tx: Transaction,
  sellerId: string,
  { id }: TeamMember,
): Promise<void> {
  await endInvitations(tx, sellerId, eq(invitations.inviterId, id), deps.now());
  await revokeSecretKeysBy(deps, tx, id, sellerId);
}

function pick(members: TeamMember[], memberId: string): TeamMember {
  const member = members.find(({ id }) => id === memberId);
  if (!member) throw new AppError('not_found', say('teams.noMember'));
  return member;
}

import type { teamsApi } from '@markethall/shared';
import type { HandlersOf } from '../../../../infra/http/handler';
import { listMembers } from '../members';
import { acceptInvitation, readInvitation } from './accept';
import { changeRole, leaveTeam, removeMember } from './change-members';
import { listPendingInvitations, toInvitation } from './invitations';
import { invite, revokeInvitation } from './invite';

export const routes: HandlersOf<typeof teamsApi> = {
  'GET /sellers/:sellerId/team': async ({ db, now }, { params: { sellerId }, user }) => {
    const members = await listMembers(db, sellerId);
    const isOwner = members.some(({ id, role }) => id === user.id && role === 'owner');
    const rows = isOwner ? await listPendingInvitations(db, sellerId) : [];
    return { members, invitations: rows.map((row) => toInvitation(row, now())) };
  },

  'POST /sellers/:sellerId/invitations': (deps, { params: { sellerId }, user, body }) =>
    invite(deps, { sellerId, user }, body),

  'DELETE /sellers/:sellerId/invitations/:invitationId': (deps, { params, user }) =>
    revokeInvitation(deps, { sellerId: params.sellerId, user }, params.invitationId),

  'PATCH /sellers/:sellerId/members/:memberId': (deps, { params, user, body }) =>
    changeRole(deps, { sellerId: params.sellerId, user }, params.memberId, body),

  'DELETE /sellers/:sellerId/members/:memberId': (deps, { params, user }) =>
    removeMember(deps, { sellerId: params.sellerId, user }, params.memberId),

  'POST /sellers/:sellerId/leave': (deps, { params: { sellerId }, user }) =>
    leaveTeam(deps, { sellerId, user }),

  'GET /invitations/:invitationToken': ({ db, now }, { params }) =>
    readInvitation(db, params.invitationToken, now()),

  'POST /invitations/:invitationToken/accept': (deps, { params, user }) =>
    acceptInvitation(deps, user, params.invitationToken),
};

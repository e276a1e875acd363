import { z } from 'zod';
import { SHOP_ROLES } from '../constants';
import { Email, Id, Time } from './fields';
import type { RouteTable } from './route';
import { Membership, ShopName } from './sellers';

const role = z.enum(SHOP_ROLES);

export const TeamMember = z.object({ id: Id, name: z.string(), email: z.string(), role });
export type TeamMember = z.infer<typeof TeamMember>;

export const Invitation = z.object({
  id: Id,
  email: z.string(),
  role,
  expiresAt: Time,
  hasExpired: z.boolean(),
});
export type Invitation = z.infer<typeof Invitation>;

export const NewInvitation = z.strictObject({ email: Email, role });
export type NewInvitation = z.infer<typeof NewInvitation>;

/** Only a hash of the link's token is kept, so this is the one answer that has it. */
export const SentInvitation = Invitation.extend({ url: z.string() });
export type SentInvitation = z.infer<typeof SentInvitation>;

export const ReceivedInvitation = Invitation.pick({
  email: true,
  role: true,
  expiresAt: true,
}).extend({ shop: ShopName, inviterName: z.string() });
export type ReceivedInvitation = z.infer<typeof ReceivedInvitation>;

export const Team = z.object({
  members: z.array(TeamMember),
  /** Empty for all but the shop's owners. */
  invitations: z.array(Invitation),
});
export type Team = z.infer<typeof Team>;

const forShopOwners = { access: 'shop-member', role: 'owner', sensitive: true } as const;

export const teamsApi = {
  'GET /sellers/:sellerId/team': {
    summary: "The shop's members, and who is invited",
    access: 'shop-member',
    role: 'fulfilment',
    response: Team,
  },
  'POST /sellers/:sellerId/invitations': {
    summary: 'Invite someone to the team, in place of any earlier invitation to that address',
    ...forShopOwners,
    showsSecret: true,
    body: NewInvitation,
    status: 201,
    response: SentInvitation,
  },
  'DELETE /sellers/:sellerId/invitations/:invitationId': {
    summary: 'Revoke an invitation',
    ...forShopOwners,
    response: Invitation,
  },
  'PATCH /sellers/:sellerId/members/:memberId': {
    summary: "Change a member's role",
    ...forShopOwners,
    body: z.strictObject({ role }),
    response: TeamMember,
  },
  'DELETE /sellers/:sellerId/members/:memberId': {
    summary: 'Remove a member, who loses access at once',
    ...forShopOwners,
    response: TeamMember,
  },
  'POST /sellers/:sellerId/leave': {
    summary: "Leave the shop's team",
    access: 'shop-member',
    role: 'fulfilment',
    response: TeamMember,
  },
  'GET /invitations/:invitationToken': {
    summary: 'What an invitation offers, for whoever has its link',
    access: 'anyone',
    response: ReceivedInvitation,
  },
  'POST /invitations/:invitationToken/accept': {
    summary: 'Join the team, signed in with the invited address',
    access: 'signed-in',
    response: Membership,
  },
} satisfies RouteTable;

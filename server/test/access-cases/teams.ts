const INVITATION = { email: 'invited@example.com', role: 'manager' };

export const teams = {
  async ids({ shop }) {
    const { id, url } = await shop.post('/invitations', INVITATION);
    return {
      invitationId: id,
      invitationToken: url.split('/').pop(),
      memberId: (await shop.get('/team')).members[0].id,
    };
  },
  bodies: {
    'PATCH /sellers/:sellerId/members/:memberId': { role: 'manager' },
  },
  open: ['GET /invitations/:invitationToken'],
  forFulfilment: ['GET /sellers/:sellerId/team', 'POST /sellers/:sellerId/leave'],
  forShopOwners: [
    'POST /sellers/:sellerId/invitations',
    'DELETE /sellers/:sellerId/invitations/:invitationId',
    'PATCH /sellers/:sellerId/members/:memberId',
    'DELETE /sellers/:sellerId/members/:memberId',
  ],
};

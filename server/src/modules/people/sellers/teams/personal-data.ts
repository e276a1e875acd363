import { and, eq, or } from 'drizzle-orm';
import type { PersonalData } from '../../../../infra/feature';
import { dropUnsentMail } from '../../../core';
import { users } from '../../accounts/tables';
import { sellers } from '../tables';
import { invitations } from './tables';

export const personalData: PersonalData = {
  async export({ db }, user) {
    // Anyone can sign up with any email address, so export invitations only for a verified one.
    const shopInvitations = await db
      .select({ shop: sellers.name, role: invitations.role, createdAt: invitations.createdAt })
      .from(invitations)
      .innerJoin(sellers, eq(sellers.id, invitations.sellerId))
      .innerJoin(users, and(eq(users.email, invitations.email), users.emailVerified))
      .where(eq(users.id, user.id));
    return { shopInvitations };
  },

  async erase(_deps, tx, user) {
    const deleted = await tx
      .delete(invitations)
      .where(or(eq(invitations.email, user.email), eq(invitations.inviterId, user.id)))
      .returning({ id: invitations.id });
    await dropUnsentMail(
      tx,
      deleted.map(({ id }) => id),
    );
  },
};

import type { Membership, ReceivedInvitation } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Queryable } from '../../../../infra/db/database';
import type { Deps } from '../../../../infra/deps';
import { AppError } from '../../../../infra/errors';
import type { User } from '../../../../infra/http/handler';
import { hashOfToken } from '../../../../infra/ids';
import { say } from '../../../../infra/words';
import { users } from '../../accounts/tables';
import { addMember, lockTeam } from '../members';
import { shopName } from '../queries';
import { sellers } from '../tables';
import { endInvitations } from './invitations';
import { invitations } from './tables';

export async function readInvitation(
  db: Queryable,
  token: string,
  now: Date,
): Promise<ReceivedInvitation> {
  const [found] = await db
    .select({
      row: invitations,
      shop: shopName,
      inviterName: users.name,
      suspendedAt: users.suspendedAt,
    })
    .from(invitations)
    .innerJoin(sellers, eq(sellers.id, invitations.sellerId))
    .innerJoin(users, eq(users.id, invitations.inviterId))
    .where(eq(invitations.tokenHash, hashOfToken(token)));
  if (!found) throw new AppError('not_found', say('teams.noInvitation'));

  const { row, shop, inviterName, suspendedAt } = found;
  // Otherwise a suspended owner could regain access by inviting another address of their own.
  if (row.endedAt || suspendedAt) throw new AppError('link_expired', say('teams.ended'));
  if (row.expiresAt <= now) throw new AppError('link_expired', say('teams.expired'));
  return {
    email: row.email,
    role: row.role,
    expiresAt: row.expiresAt.toISOString(),
    shop,
    inviterName,
  };
}

/**
 * The link is proof enough, so the email address need not be verified. Without a mail server it
 * could not be.
 */
export function acceptInvitation(
  { db, now }: Deps,
  user: User,
  token: string,
): Promise<Membership> {
  return db.transaction(async (tx) => {
    const { shop } = await readInvitation(tx, token, now());
    const members = await lockTeam(tx, shop.id);
    // Read it again, as it may have been revoked while we waited for the lock.
    const { email, role } = await readInvitation(tx, token, now());
    if (email !== user.email) throw new AppError('not_found', say('teams.otherAddress'));

    await endInvitations(tx, shop.id, eq(invitations.email, email), now());
    const member = members.find(({ id }) => id === user.id);
    if (!member) await addMember(tx, shop.id, user.id, role);
    return { ...shop, role: member?.role ?? role };
  });
}

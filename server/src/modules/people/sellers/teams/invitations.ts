import type { Invitation } from '@markethall/shared';
import { and, desc, eq, isNull, lt, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../../../infra/db/database';
import type { Job } from '../../../../infra/jobs/job';
import { after, DAY } from '../../../../infra/time';
import { type InvitationRow, invitations } from './tables';

/** An expired invitation stays listed for this long, so that it can be resent. */
const RETENTION_MS = 30 * DAY;

/** Returns invitations that are neither accepted nor revoked, including expired ones. */
export function listPendingInvitations(db: Queryable, sellerId: string): Promise<InvitationRow[]> {
  return db
    .select()
    .from(invitations)
    .where(and(eq(invitations.sellerId, sellerId), isNull(invitations.endedAt)))
    .orderBy(desc(invitations.id));
}

export function endInvitations(
  db: Queryable,
  sellerId: string,
  which: SQL,
  now: Date,
): Promise<InvitationRow[]> {
  return db
    .update(invitations)
    .set({ endedAt: now })
    .where(and(eq(invitations.sellerId, sellerId), isNull(invitations.endedAt), which))
    .returning();
}

export function toInvitation({ id, email, role, expiresAt }: InvitationRow, now: Date): Invitation {
  return { id, email, role, expiresAt: expiresAt.toISOString(), hasExpired: expiresAt <= now };
}

export const pruneInvitationsJob: Job = {
  name: 'teams.prune-invitations',
  title: 'prune',
  schedule: '50 3 * * *',
  run: ({ db, now }) =>
    db.delete(invitations).where(lt(invitations.expiresAt, after(now(), -RETENTION_MS))),
};

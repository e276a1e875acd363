import type { Page, PageQuery, Session } from '@markethall/shared';
import { and, desc, eq, gt, ne } from 'drizzle-orm';
import ipaddr from 'ipaddr.js';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import type { SignedInUser } from '../../../infra/http/handler';
import { say } from '../../../infra/words';
import { describeDevice } from './describe-device';
import { isNotIdle } from './idle-sessions';
import { sessions } from './tables';

export async function listSessions(
  { db, now }: Deps,
  user: SignedInUser,
  query: PageQuery,
): Promise<Page<Session>> {
  const rows = await db
    .select()
    .from(sessions)
    .where(
      and(
        eq(sessions.userId, user.id),
        gt(sessions.expiresAt, now()),
        isNotIdle(user, now()),
        olderThanCursor(sessions.id, query),
      ),
    )
    .orderBy(desc(sessions.id))
    .limit(query.limit + 1);
  const listed = rows.map((row) => ({
    id: row.id,
    device: describeDevice(row.userAgent),
    ipAddress: shorten(row.ipAddress),
    signedInAt: row.createdAt.toISOString(),
    isCurrent: row.id === user.sessionId,
  }));
  return toPage(listed, query, ({ id }) => id);
}

export async function endSession({ db }: Deps, user: SignedInUser, id: string): Promise<number> {
  const { rowCount } = await db
    .delete(sessions)
    .where(and(eq(sessions.userId, user.id), eq(sessions.id, id)));
  if (!rowCount) throw new AppError('not_found', say('accounts.noSession'));
  return rowCount;
}

export async function endOtherSessions({ db }: Deps, user: SignedInUser): Promise<number> {
  const { rowCount } = await db
    .delete(sessions)
    .where(and(eq(sessions.userId, user.id), ne(sessions.id, user.sessionId)));
  return rowCount ?? 0;
}

/** Better Auth stores only an IPv6 address's network prefix, in uncompressed form. */
function shorten(address: string | null): string | null {
  if (!address || !ipaddr.isValid(address)) return null;
  const parsed = ipaddr.parse(address);
  return parsed.range() === 'unspecified' ? null : parsed.toString();
}

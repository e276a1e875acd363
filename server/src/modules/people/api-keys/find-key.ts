import { and, arrayContains, eq, isNull } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { KeyHolder } from '../../../infra/http/access';
import type { CallingKey } from '../../../infra/http/handler';
import { hashOfToken } from '../../../infra/ids';
import { MINUTE } from '../../../infra/time';
import { users } from '../accounts/tables';
import { type ApiKeyRow, apiKeys } from './tables';

const isActive = isNull(apiKeys.revokedAt);

/** Looks up a request's API key and records its use. */
export async function findKey(deps: Deps, token: string): Promise<KeyHolder | null> {
  const [found] = await deps.db
    .select({ row: apiKeys, user: users })
    .from(apiKeys)
    .innerJoin(users, eq(users.id, apiKeys.makerId))
    .where(and(eq(apiKeys.tokenHash, hashOfToken(token)), isActive));
  if (!found) return null;

  const { row, user } = found;
  const mayAct = !user.suspendedAt && !user.deletedAt && (user.isOwner || row.sellerId !== null);
  if (row.kind === 'secret' && !mayAct) return null;
  await recordUse(deps, row);

  const { id, name, email, emailVerified, isOwner } = user;
  // Counts as a fresh sign-in: creating the key required one, and its scopes limit what it can do.
  const maker = { id, name, email, emailVerified, isOwner, sessionId: '', signedInAt: new Date() };
  return { key: toCallingKey(row), maker: row.kind === 'secret' ? maker : null };
}

export async function findPublishableKey(db: Queryable, token: string): Promise<CallingKey | null> {
  const [row] = await db
    .select()
    .from(apiKeys)
    .where(and(eq(apiKeys.tokenHash, hashOfToken(token)), isActive));
  return row?.kind === 'publishable' ? toCallingKey(row) : null;
}

export async function isListedOrigin(db: Queryable, origin: string): Promise<boolean> {
  return (await db.$count(apiKeys, and(arrayContains(apiKeys.origins, [origin]), isActive))) > 0;
}

/** Writes at most once a minute, so that a busy key's requests do not contend for its row. */
async function recordUse({ db, now }: Deps, { id, lastUsedAt }: ApiKeyRow): Promise<void> {
  if (lastUsedAt && now().getTime() - lastUsedAt.getTime() < MINUTE) return;
  await db.update(apiKeys).set({ lastUsedAt: now() }).where(eq(apiKeys.id, id));
}

function toCallingKey({ id, kind, name, sellerId, scopes, origins }: ApiKeyRow): CallingKey {
  return { id, kind, name, sellerId, scopes, origins };
}

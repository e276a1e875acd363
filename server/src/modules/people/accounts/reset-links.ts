import { and, eq, gt } from 'drizzle-orm';
import { createHash } from 'node:crypto';
import type { Deps } from '../../../infra/deps';
import { verifications } from './tables';

/** Looks the token up as Better Auth stores it, without using it up. */
export async function isResetLinkValid({ db, now }: Deps, token: string): Promise<boolean> {
  const identifier = createHash('sha256').update(`reset-password:${token}`).digest('base64url');
  const isLive = and(eq(verifications.identifier, identifier), gt(verifications.expiresAt, now()));
  return (await db.$count(verifications, isLive)) > 0;
}

import { cookiePrefix } from '@markethall/shared/cookies';
import { makeSignature } from 'better-auth/crypto';
import { credentials, sessions, users } from '../src/modules/people/accounts/tables';
import { newId, newToken } from '../src/infra/ids';
import { after, DAY } from '../src/infra/time';
import { PASSWORD } from './instance';

/**
 * Creates a user and signs the caller in, directly in the database. Unlike a sign-up over HTTP,
 * this sends no email and counts against no rate limit.
 */
export async function signUpQuickly(market, caller) {
  const { db, passwords } = market.deps;
  const userId = newId('user');
  const password = await passwords.hash(PASSWORD);
  await db.insert(users).values({ id: userId, name: 'Pat Person', email: caller.email });
  await db.insert(credentials).values({
    id: newId('account'),
    userId,
    accountId: userId,
    providerId: 'credential',
    password,
  });
  return signInQuickly(market, caller, userId);
}

/** Gives the caller a new session as this user, directly in the database. */
export async function signInQuickly({ deps: { db }, settings }, caller, userId: string) {
  const token = newToken();
  await db
    .insert(sessions)
    .values({ id: newId('session'), userId, token, expiresAt: after(new Date(), 30 * DAY) });

  const signed = encodeURIComponent(`${token}.${await makeSignature(token, settings.authSecret)}`);
  caller.agent.jar.setCookie(
    `${cookiePrefix(settings.publicUrl)}.session_token=${signed}`,
    '127.0.0.1',
    '/',
  );
  return caller;
}

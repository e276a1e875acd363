// Better Auth treats a TOTP code sent with a session as TOTP set-up, and ends the session when it
// starts a challenge. To reauthenticate, a user has to keep their session until they enter the
// code, so we handle the session and challenge cookies separately.
import { cookiePrefix, readCookie } from '@markethall/shared/cookies';

export interface AuthCookies {
  /** Whether a sign-in has passed its first step and is waiting for a TOTP code. */
  hasChallenge: (cookies: string | undefined) => boolean;
  /** Drops every other cookie, because Better Auth accepts a session under several names. */
  onlyChallenge: (cookies: string | undefined) => string;
  /** Whether a `Set-Cookie` header sets the session cookie. */
  isSession: (cookie: string) => boolean;
  /** The `Set-Cookie` header that clears the challenge. */
  endChallenge: string;
}

export function authCookies(publicUrl: string): AuthCookies {
  const prefix = cookiePrefix(publicUrl);
  const challenge = `${prefix}.two_factor`;
  const secure = publicUrl.startsWith('https:') ? '; Secure' : '';
  return {
    hasChallenge: (cookies = '') => readCookie(cookies, challenge) !== undefined,
    onlyChallenge: (cookies = '') => `${challenge}=${readCookie(cookies, challenge) ?? ''}`,
    isSession: (cookie) => cookie.startsWith(`${prefix}.session_token=`),
    endChallenge: `${challenge}=; Max-Age=0; Path=/; HttpOnly${secure}`,
  };
}

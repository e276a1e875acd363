// Better Auth takes whoever has a session to be setting TOTP up, and signs out whoever is asked for
// it. Confirming a sign-in needs both at once: the session stays until the code has been given.
import { cookiePrefix, readCookie } from '@markethall/shared/cookies';

export interface AuthCookies {
  /** A sign-in has passed its first step, and awaits its TOTP. */
  hasChallenge: (cookies: string | undefined) => boolean;
  /** Drops every other cookie, as Better Auth reads a session's in more than one spelling. */
  onlyChallenge: (cookies: string | undefined) => string;
  /** Of a `Set-Cookie` header. */
  isSession: (cookie: string) => boolean;
  /** A `Set-Cookie` header. */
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

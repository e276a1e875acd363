// Better Auth takes whoever has a session to be setting TOTP up, and signs out whoever is asked for
// it. Confirming a sign-in needs both at once: the session stays until the code has been given.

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

export function authCookies(prefix: string, isSecure: boolean): AuthCookies {
  const challenge = `${prefix}.two_factor=`;
  const findChallenge = (cookies = ''): string | undefined =>
    cookies
      .split(';')
      .map((pair) => pair.trim())
      .find((pair) => pair.startsWith(challenge));
  return {
    hasChallenge: (cookies) => findChallenge(cookies) !== undefined,
    onlyChallenge: (cookies) => findChallenge(cookies) ?? '',
    isSession: (cookie) => cookie.startsWith(`${prefix}.session_token=`),
    endChallenge: `${challenge}; Max-Age=0; Path=/; HttpOnly${isSecure ? '; Secure' : ''}`,
  };
}

// Better Auth takes whoever has a session to be setting TOTP up, and signs out whoever is asked for
// it. Confirming a sign-in needs both at once: the session stays until the code has been given.

export interface AuthCookies {
  /** A sign-in has passed its first step, and awaits its TOTP. */
  hasChallenge: (cookies: string | undefined) => boolean;
  withoutSession: (cookies: string | undefined) => string;
  /** Of a `Cookie` header's pair, or a `Set-Cookie` header. */
  isSession: (cookie: string) => boolean;
  /** A `Set-Cookie` header. */
  endChallenge: string;
}

export function authCookies(prefix: string, isSecure: boolean): AuthCookies {
  const start = `${isSecure ? '__Secure-' : ''}${prefix}`;
  const challenge = `${start}.two_factor=`;
  const pairs = (cookies = ''): string[] => cookies.split(';').map((pair) => pair.trim());
  const isSession = (cookie: string): boolean => cookie.startsWith(`${start}.session_token=`);
  return {
    hasChallenge: (cookies) => pairs(cookies).some((pair) => pair.startsWith(challenge)),
    withoutSession: (cookies) =>
      pairs(cookies)
        .filter((pair) => !isSession(pair))
        .join('; '),
    isSession,
    endChallenge: `${challenge}; Max-Age=0; Path=/; HttpOnly${isSecure ? '; Secure' : ''}`,
  };
}

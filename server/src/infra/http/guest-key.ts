import { cookiePrefix, readCookie } from '@markethall/shared/cookies';
import type { Request, Response } from 'express';
import { hashOfToken, newToken } from '../ids';
import { DAY } from '../time';

/** How long a guest is remembered after they last changed something. */
export const GUEST_LIFETIME_MS = 90 * DAY;

/** Identifies a browser that is not signed in. The key is a hash of its guest cookie. */
export interface GuestKey {
  find: () => string | null;
  /** Sets the cookie, or renews it. */
  ensure: () => string;
}

export function readGuestKey(publicUrl: string, cookies: string | null | undefined): string | null {
  const token = readToken(publicUrl, cookies);
  return token ? keyOf(token) : null;
}

export function guestKeyOf(publicUrl: string, request: Request, response: Response): GuestKey {
  let token = readToken(publicUrl, request.headers.cookie);
  let isSent = false;
  return {
    find: () => (token ? keyOf(token) : null),
    ensure() {
      token ??= newToken();
      if (!isSent) {
        response.cookie(cookieName(publicUrl), token, {
          httpOnly: true,
          sameSite: 'lax',
          secure: publicUrl.startsWith('https:'),
          maxAge: GUEST_LIFETIME_MS,
        });
        isSent = true;
      }
      return keyOf(token);
    },
  };
}

/** For a caller without cookies, who counts as a new guest on every request. */
export function temporaryGuestKey(): GuestKey {
  let key: string | null = null;
  return { find: () => key, ensure: () => (key ??= keyOf(newToken())) };
}

function cookieName(publicUrl: string): string {
  return `${cookiePrefix(publicUrl)}_guest`;
}

function readToken(publicUrl: string, cookies: string | null | undefined): string | undefined {
  const token = cookies && readCookie(cookies, cookieName(publicUrl));
  return token && /^[\w-]{32}$/.test(token) ? token : undefined;
}

function keyOf(token: string): string {
  return `guest_${hashOfToken(token)}`;
}

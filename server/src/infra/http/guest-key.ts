import type { Request, Response } from 'express';
import { createHash } from 'node:crypto';
import { newToken } from '../ids';
import { DAY } from '../time';

/** How long a guest is remembered after they last changed something. */
export const GUEST_LIFETIME_MS = 90 * DAY;

/** Tells one browser from another, without a sign-in. The key is a hash of its cookie. */
export interface GuestKey {
  find: () => string | null;
  /** Sets the cookie, or renews it. */
  ensure: () => string;
}

/**
 * Browsers share cookies between ports, so instances side by side need their own names. `__Host-`
 * keeps a site on another subdomain from planting one.
 */
export function cookiePrefix(publicUrl: string): string {
  const { protocol, port } = new URL(publicUrl);
  return [protocol === 'https:' && '__Host', 'markethall', port].filter(Boolean).join('-');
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

/** For a caller without cookies, who is someone new at each request. */
export function passingGuestKey(): GuestKey {
  let key: string | null = null;
  return { find: () => key, ensure: () => (key ??= keyOf(newToken())) };
}

function cookieName(publicUrl: string): string {
  return `${cookiePrefix(publicUrl)}_guest`;
}

function readToken(publicUrl: string, cookies: string | null | undefined): string | undefined {
  if (!cookies) return undefined;
  return new RegExp(`(?:^|;\\s*)${cookieName(publicUrl)}=([\\w-]{32})(?:;|$)`).exec(cookies)?.[1];
}

function keyOf(token: string): string {
  return `guest_${createHash('sha256').update(token).digest('base64url')}`;
}

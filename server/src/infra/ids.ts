import { createHash, randomBytes, randomUUID, timingSafeEqual } from 'node:crypto';

let lastTick = 0;

/** Creates an ID such as `order_0h6v…`. IDs sort by creation time, so lists can page by ID. */
export function newId(prefix: string): string {
  // A thousand ticks per millisecond keep IDs created in the same millisecond in order.
  lastTick = Math.max(lastTick + 1, Date.now() * 1000);
  return `${prefix}_${lastTick.toString(16).padStart(14, '0')}${randomUUID().slice(-12)}`;
}

/** Derives an ID from another row's ID, so that a retry produces the same one. */
export function idAfter(prefix: string, other: string): string {
  return prefix + other.slice(other.lastIndexOf('_'));
}

export function timeOfId(id: string): Date {
  return new Date(parseInt(id.slice(id.lastIndexOf('_') + 1).slice(0, 14), 16) / 1000);
}

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/**
 * Only this hash of a token is stored. Tokens are long and random, so it needs no salt or
 * stretching.
 */
export function hashOfToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}

export function tokensMatch(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

import { createHash, randomBytes, randomUUID, timingSafeEqual } from 'node:crypto';

let lastTick = 0;

/** An id such as `order_0h6v…`. Later ones sort after earlier ones, so lists page by id. */
export function newId(prefix: string): string {
  // A thousand ticks to the millisecond keep ids that are made together in order.
  lastTick = Math.max(lastTick + 1, Date.now() * 1000);
  return `${prefix}_${lastTick.toString(16).padStart(14, '0')}${randomUUID().slice(-12)}`;
}

/** An id that comes out the same each time that it is made for this other row. */
export function idAfter(prefix: string, other: string): string {
  return prefix + other.slice(other.lastIndexOf('_'));
}

export function timeOfId(id: string): Date {
  return new Date(parseInt(id.slice(id.lastIndexOf('_') + 1).slice(0, 14), 16) / 1000);
}

export function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** What is stored of a token. It is random and long, so a quick hash without salt will do. */
export function hashOfToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}

export function tokensMatch(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

import type { IncomingMessage } from 'node:http';

/** The request's bearer token, if any. A request that has one is never authenticated by cookie. */
export function bearerOf({ headers }: IncomingMessage): string | undefined {
  return /^Bearer(?: +|$)(.*)/i.exec(headers.authorization ?? '')?.[1];
}

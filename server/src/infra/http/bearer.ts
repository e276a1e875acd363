import type { IncomingMessage } from 'node:http';

/** The API key that a request sends, if it sends one. Its cookies then count for nothing. */
export function bearerOf({ headers }: IncomingMessage): string | undefined {
  return /^Bearer(?: +|$)(.*)/i.exec(headers.authorization ?? '')?.[1];
}

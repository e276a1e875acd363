import type { Request, Response } from 'express';
import { RateLimited } from '../errors';
import type { Limit, RateLimiter } from '../rate-limiter';
import { say } from '../words';
import type { CallingKey } from './handler';
import { networkOf } from './network-of';

export const KEY_LIMITS: Record<CallingKey['kind'], Limit> = {
  secret: { name: 'secret-key', max: 600, seconds: 60 },
  publishable: { name: 'publishable-key', max: 120, seconds: 60 },
};

/** Counts a request, and reports the remaining quota in the IETF draft's RateLimit headers. */
export async function limitKey(
  limiter: RateLimiter,
  key: CallingKey,
  request: Request,
  response: Response,
): Promise<void> {
  if (!limiter.isOn) return;
  const { max, seconds } = KEY_LIMITS[key.kind];
  // A publishable key is public, so it is limited per IP address. Otherwise anyone could exhaust
  // it.
  const who = key.kind === 'secret' ? key.id : `${key.id} ${networkOf(request.ip)}`;
  const { isAllowed, remaining, resetSeconds } = await limiter.count(KEY_LIMITS[key.kind], who);

  response.set('RateLimit-Policy', `"key";q=${max};w=${seconds}`);
  response.set('RateLimit', `"key";r=${remaining};t=${resetSeconds}`);
  if (isAllowed) return;
  throw new RateLimited(say('access.key.tooMany', { max, wait: resetSeconds }), resetSeconds);
}

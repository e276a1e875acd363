import { setTimeout as sleep } from 'node:timers/promises';
import Stripe from 'stripe';
import type { Deps } from '../deps';

/** Stripe's rate limit covers the whole platform, so all long-running work shares one schedule. */
let nextSlot = 0;

/** Makes a request in the next free time slot, and retries it if Stripe rate-limits it. */
export async function rateLimited<Result>(
  { pauses }: Deps,
  request: () => Promise<Result>,
): Promise<Result> {
  for (const pause of pauses.afterRateLimit) {
    try {
      await waitForSlot(pauses.betweenStripeRequests);
      return await request();
    } catch (error) {
      if (!(error instanceof Stripe.errors.StripeRateLimitError)) throw error;
      await sleep(pause);
    }
  }
  await waitForSlot(pauses.betweenStripeRequests);
  return request();
}

function waitForSlot(slotMs: number): Promise<void> {
  const now = performance.now();
  const slot = Math.max(nextSlot, now);
  nextSlot = slot + slotMs;
  return sleep(slot - now);
}

export interface PageParams {
  limit: number;
  starting_after?: string;
  created?: { gte: number };
}

export async function* pagesOf<Item extends { id: string }>(
  deps: Deps,
  list: (params: PageParams) => Promise<Stripe.ApiList<Item>>,
  since: number | undefined,
): AsyncGenerator<Item[]> {
  let after: string | undefined;
  do {
    const params = {
      limit: 100,
      starting_after: after,
      created: since ? { gte: since } : undefined,
    };
    const { data, has_more } = await rateLimited(deps, () => list(params));
    yield data;
    after = has_more ? data.at(-1)?.id : undefined;
  } while (after);
}

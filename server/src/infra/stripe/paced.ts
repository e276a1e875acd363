import { setTimeout as sleep } from 'node:timers/promises';
import Stripe from 'stripe';

/** Under 17 requests a second, which leaves buyers room even within a test account's 25. */
const PAUSE_MS = 60;
const PAUSES_WHEN_LIMITED_MS = [1000, 2000, 4000, 8000, 16_000];

/** Stripe's limit is on the platform as a whole, so all long-running work shares one line. */
let nextTurn = 0;

/** Makes one request when its turn comes, and again if Stripe says that there are too many. */
export async function paced<Answer>(request: () => Promise<Answer>): Promise<Answer> {
  for (const pause of PAUSES_WHEN_LIMITED_MS) {
    try {
      return await inTurn(request);
    } catch (error) {
      if (!(error instanceof Stripe.errors.StripeRateLimitError)) throw error;
      await sleep(pause);
    }
  }
  return inTurn(request);
}

async function inTurn<Answer>(request: () => Promise<Answer>): Promise<Answer> {
  const now = performance.now();
  const turn = Math.max(nextTurn, now);
  nextTurn = turn + PAUSE_MS;
  await sleep(turn - now);
  return request();
}

export interface PageParams {
  limit: number;
  starting_after?: string;
  created?: { gte: number };
}

export async function* pagesOf<Item extends { id: string }>(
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
    const { data, has_more } = await paced(() => list(params));
    yield data;
    after = has_more ? data.at(-1)?.id : undefined;
  } while (after);
}

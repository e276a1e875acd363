import type pg from 'pg';
import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';

/** Allows `max` uses in a window of `seconds`, which starts at the first use. */
export interface Limit {
  name: string;
  max: number;
  seconds: number;
  /** Applies even with `RATE_LIMITS=off`, for a limit that protects more than capacity. */
  always?: true;
}

export interface Allowance {
  isAllowed: boolean;
  remaining: number;
  resetSeconds: number;
}

export interface RateLimiter {
  isOn: boolean;
  /** Counts one use by `who`, across all replicas. */
  count: (limit: Limit, who: string) => Promise<Allowance>;
  /** Cancels a counted use that turned out to be harmless. */
  giveBack: (limit: Limit, who: string) => Promise<void>;
}

export function createRateLimiter(pool: pg.Pool, isOn: boolean): RateLimiter {
  const counters = new Map<string, RateLimiterPostgres>();

  function counterFor({ name, max, seconds }: Limit): RateLimiterPostgres {
    const counter =
      counters.get(name) ??
      new RateLimiterPostgres({
        storeClient: pool,
        storeType: 'pool',
        tableName: 'rate_counts',
        tableCreated: true,
        clearExpiredByTimeout: false,
        keyPrefix: name,
        points: max,
        duration: seconds,
        // A caller who is over the limit is rejected from memory, without a database query.
        inMemoryBlockOnConsumed: max + 1,
      });
    counters.set(name, counter);
    return counter;
  }

  async function count(limit: Limit, who: string): Promise<Allowance> {
    if (!isOn && !limit.always) return { isAllowed: true, remaining: limit.max, resetSeconds: 0 };
    try {
      return toAllowance(true, await counterFor(limit).consume(who));
    } catch (refusal) {
      if (refusal instanceof RateLimiterRes) return toAllowance(false, refusal);
      throw refusal;
    }
  }

  async function giveBack(limit: Limit, who: string): Promise<void> {
    if (isOn || limit.always) await counterFor(limit).reward(who);
  }
  return { isOn, count, giveBack };
}

function toAllowance(isAllowed: boolean, state: RateLimiterRes): Allowance {
  const resetSeconds = Math.max(1, Math.ceil(state.msBeforeNext / 1000));
  return { isAllowed, remaining: state.remainingPoints, resetSeconds };
}

import type { Difference } from '@markethall/shared';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Deps } from '../../../infra/deps';
import { pagesOf, rateLimited } from '../../../infra/stripe/rate-limit';
import { findMismatches, type Mismatch, type Source } from './check';
import { describeDifference } from './describe';

export interface Tally {
  checked: number;
  repaired: number;
  /** Every id that Stripe listed, used to find ledger entries with no Stripe object. */
  seen: Set<string>;
  /** One function for each mismatched object, which returns its remaining differences. */
  rechecks: (() => Promise<Difference[]>)[];
}

export interface Scan {
  deps: Deps;
  /** In Unix seconds. */
  since: number | undefined;
  tally: Tally;
  onPage: () => Promise<unknown>;
}

/** Reads a whole Stripe list for one account, and repairs items that do not match the ledger. */
export async function scan<Item extends { id: string }>(
  { deps, since, tally, onPage }: Scan,
  account: string | null,
  source: Source<Item>,
): Promise<void> {
  const { db, log } = deps;
  for await (const page of pagesOf(deps, source.list, since)) {
    const checks = page.flatMap(source.checksOf);
    const wrong = new Set((await findMismatches(db, checks)).map(({ stripeId }) => stripeId));
    for (const { stripeId } of checks) tally.seen.add(stripeId);
    tally.checked += page.length;

    for (const item of page) {
      const isWrong = source.checksOf(item).some(({ stripeId }) => wrong.has(stripeId));
      if (!(isWrong || (await source.isStale?.(item))) || (await source.isExternal?.(item)))
        continue;

      await rateLimited(deps, () => source.repair(item)).catch((err: unknown) =>
        log.warn({ err, id: item.id }, 'Reconciliation could not repair a mismatch'),
      );
      tally.rechecks.push(() => recheckItem(deps, account, source, item));
      await onPage();
    }
    await onPage();
  }
}

/** Rechecks the mismatches, and returns the differences that persist. */
export async function recheckMismatches({ deps, tally, onPage }: Scan): Promise<Difference[]> {
  let rechecks = tally.rechecks;
  let differences: Difference[] = [];
  for (const pause of deps.pauses.beforeRecheck) {
    if (rechecks.length === 0) break;
    await sleep(pause);
    const remaining = [];
    differences = [];
    for (const recheck of rechecks) {
      const found = await recheck();
      differences.push(...found);
      if (found.length > 0) remaining.push(recheck);
      else tally.repaired += 1;
      await onPage();
    }
    rechecks = remaining;
  }
  return differences;
}

async function recheckItem<Item extends { id: string }>(
  deps: Deps,
  account: string | null,
  source: Source<Item>,
  listed: Item,
): Promise<Difference[]> {
  async function findFirstMismatch(item: Item): Promise<Mismatch | undefined> {
    const checks = source.checksOf(item);
    // Report only the first. If a payment is missing, there is no need to list its fees too.
    const [first] = await findMismatches(deps.db, checks);
    return (
      first ??
      ((await source.isStale?.(item)) && checks[0]
        ? { ...checks[0], booked: checks[0].amount }
        : undefined)
    );
  }
  if (!(await findFirstMismatch(listed))) return [];

  // Fetch it again, because the ledger may now be newer than the listed copy.
  const { retrieve } = source;
  const mismatch = await findFirstMismatch(
    retrieve ? await rateLimited(deps, () => retrieve(listed.id)).catch(() => listed) : listed,
  );
  if (!mismatch) return [];
  const shopAccount = source.shopAccountOf?.(listed) ?? account;
  return [await describeDifference(deps, mismatch, account, source.pathOf(listed), shopAccount)];
}

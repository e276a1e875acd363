import type { Difference } from '@markethall/shared';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Deps } from '../../../infra/deps';
import { paced, pagesOf } from '../../../infra/stripe/paced';
import { findMismatches, type Mismatch, type Source } from './check';
import { describeDifference } from './describe';

/** How long a job that is under way gets to book its part before a mismatch is believed. */
const PAUSES_MS = [0, 500, 2000];

export interface Tally {
  checked: number;
  repaired: number;
  /** Every id that Stripe listed, for finding the entries that it did not. */
  seen: Set<string>;
  /** Each answers what is still wrong with an object that did not match at first. */
  suspects: (() => Promise<Difference[]>)[];
}

export interface Scan {
  deps: Deps;
  /** In Unix seconds. */
  since: number | undefined;
  tally: Tally;
  onPage: () => Promise<unknown>;
}

/** Reads one of an account's lists to its end, and repairs what does not match the ledger. */
export async function scan<Item extends { id: string }>(
  { deps, since, tally, onPage }: Scan,
  account: string | null,
  source: Source<Item>,
): Promise<void> {
  const { db, log } = deps;
  for await (const page of pagesOf(source.list, since)) {
    const checks = page.flatMap(source.checksOf);
    const wrong = new Set((await findMismatches(db, checks)).map(({ stripeId }) => stripeId));
    for (const { stripeId } of checks) tally.seen.add(stripeId);
    tally.checked += page.length;

    for (const item of page) {
      const isWrong = source.checksOf(item).some(({ stripeId }) => wrong.has(stripeId));
      if (!(isWrong || (await source.isBehind?.(item))) || (await source.isForeign?.(item)))
        continue;

      await paced(() => source.repair(item)).catch((err: unknown) =>
        log.warn({ err, id: item.id }, 'A repair failed'),
      );
      tally.suspects.push(() => lookAgain(deps, account, source, item));
      await onPage();
    }
    await onPage();
  }
}

/** Answers the differences that last. */
export async function judgeSuspects({ tally, onPage }: Scan): Promise<Difference[]> {
  let suspects = tally.suspects;
  let differences: Difference[] = [];
  for (const pause of PAUSES_MS) {
    if (suspects.length === 0) break;
    await sleep(pause);
    const remaining = [];
    differences = [];
    for (const suspect of suspects) {
      const found = await suspect();
      differences.push(...found);
      if (found.length > 0) remaining.push(suspect);
      else tally.repaired += 1;
      await onPage();
    }
    suspects = remaining;
  }
  return differences;
}

async function lookAgain<Item extends { id: string }>(
  deps: Deps,
  account: string | null,
  source: Source<Item>,
  listed: Item,
): Promise<Difference[]> {
  async function findFault(item: Item): Promise<Mismatch | undefined> {
    const checks = source.checksOf(item);
    // The first is enough: where a payment is unknown, its fees need no lines of their own.
    const [first] = await findMismatches(deps.db, checks);
    return (
      first ??
      ((await source.isBehind?.(item)) && checks[0]
        ? { ...checks[0], booked: checks[0].amount }
        : undefined)
    );
  }
  if (!(await findFault(listed))) return [];

  // The ledger may by now be ahead of the page that it was listed on.
  const { retrieve } = source;
  const fault = await findFault(
    retrieve ? await paced(() => retrieve(listed.id)).catch(() => listed) : listed,
  );
  return fault ? [await describeDifference(deps, fault, account, source.pathOf(listed))] : [];
}

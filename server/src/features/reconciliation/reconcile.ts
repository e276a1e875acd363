import type { Difference } from '@markethall/shared';
import { and, eq, gt, inArray, isNotNull, lt, min, sql } from 'drizzle-orm';
import type { Deps } from '../../infra/deps';
import { withoutQueryParameters } from '../../infra/errors';
import { after, DAY, toUnixTime } from '../../infra/time';
import { ledgerEntries, ledgerLines } from '../ledger/tables';
import { sellers } from '../sellers/tables';
import { catchUp } from './catch-up';
import { judgeSuspects, scan, type Scan } from './compare';
import { describeDifference } from './describe';
import { charges, disputes, refunds } from './payment-sources';
import { applicationFees, payouts, platformFees, transfers } from './platform-sources';
import { reconciliations, type RunRow } from './tables';

const MAX_DIFFERENCES = 1000;
const ENTRIES_PER_READ = 2000;

/** A bank debit is booked when it clears, which can be this long after Stripe dates its charge. */
const CLEARING_MS = 21 * DAY;

/** Holds the ledger against Stripe, and writes the result into the run. */
export async function reconcile(deps: Deps, run: RunRow): Promise<void> {
  const { db, log, now } = deps;
  const tally = { checked: 0, repaired: 0, seen: new Set<string>(), suspects: [] };
  const save = (more: Partial<RunRow> = {}): Promise<unknown> =>
    db
      .update(reconciliations)
      .set({ checked: tally.checked, repaired: tally.repaired, lastProgressAt: now(), ...more })
      .where(eq(reconciliations.id, run.id));

  try {
    tally.repaired = await catchUp(deps);
    const context = {
      deps,
      tally,
      since: run.since ? toUnixTime(run.since) : undefined,
      onPage: save,
    };
    await scanAllAccounts(context);
    const differences = [
      ...(await judgeSuspects(context)),
      ...(await findUnlisted(deps, run, tally.seen)),
    ];
    await save({
      status: 'done',
      differences: differences.slice(0, MAX_DIFFERENCES),
      finishedAt: now(),
    });
    if (differences.length > 0)
      log.error({ runId: run.id, count: differences.length }, 'The ledger differs from Stripe');
  } catch (err) {
    log.error({ err, runId: run.id }, 'A reconciliation broke off');
    await save({
      status: 'failed',
      failure: withoutQueryParameters(err).message,
      finishedAt: now(),
    });
  }
}

async function scanAllAccounts(context: Scan): Promise<void> {
  const { deps } = context;
  const connected = await deps.db
    .select({ account: sellers.stripeAccountId })
    .from(sellers)
    .where(isNotNull(sellers.stripeAccountId))
    .orderBy(sellers.id);

  // Charges first, as nothing else can be booked for a payment that we have missed.
  for (const { account } of [{ account: null }, ...connected]) {
    await scan(context, account, charges(deps, account));
    await scan(context, account, refunds(deps, account));
    await scan(context, account, disputes(deps, account));
    if (account) await scan(context, account, payouts(deps, account));
  }
  await scan(context, null, transfers(deps));
  await scan(context, null, applicationFees(deps));
  await scan(context, null, platformFees(deps));
}

/** What was in the ledger when the run began, and on none of Stripe's lists. */
async function findUnlisted(
  deps: Deps,
  { since, startedAt }: RunRow,
  seen: Set<string>,
): Promise<Difference[]> {
  const { stripeId, occurredAt, postedAt } = ledgerEntries;
  const differences: Difference[] = [];
  for (
    let last = '' as string | undefined;
    last !== undefined && differences.length < MAX_DIFFERENCES;
  ) {
    const rows = await deps.db
      .select({
        stripeId: sql<string>`${stripeId}`,
        first: min(occurredAt),
        booked: sql`max(abs(${ledgerLines.amount}))`.mapWith(Number),
      })
      .from(ledgerEntries)
      .innerJoin(ledgerLines, eq(ledgerLines.entryId, ledgerEntries.id))
      .where(
        and(
          gt(stripeId, last),
          lt(postedAt, startedAt),
          inArray(ledgerLines.account, ['platform_balance', 'seller_balance']),
        ),
      )
      .groupBy(stripeId)
      .orderBy(stripeId)
      .limit(ENTRIES_PER_READ);

    for (const row of rows.filter(({ stripeId: id }) => !seen.has(id))) {
      if (since && row.first && row.first < after(since, CLEARING_MS)) continue;
      differences.push(
        await describeDifference(
          deps,
          { subject: 'entry', amount: 0, ...row },
          null,
          `search?query=${row.stripeId}`,
        ),
      );
    }
    last = rows.at(-1)?.stripeId;
  }
  return differences;
}

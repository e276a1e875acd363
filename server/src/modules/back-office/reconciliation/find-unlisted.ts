import type { Difference } from '@markethall/shared';
import { and, eq, gt, inArray, lt, min, notInArray, sql } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { after, DAY } from '../../../infra/time';
import { disputes, ledgerEntries, ledgerLines, refunds } from '../../money';
import { describeDifference } from './describe';
import type { RunRow } from './tables';

export const MAX_DIFFERENCES = 1000;
const ENTRIES_PER_READ = 2000;

/** A bank debit is posted when it clears, which can be this long after the date on its charge. */
const CLEARING_MS = 21 * DAY;

/** Finds entries that were in the ledger when the run started, but in none of Stripe's lists. */
export async function findUnlisted(
  deps: Deps,
  { since, startedAt }: RunRow,
  seen: Set<string>,
  unreadableSellerIds: string[],
): Promise<Difference[]> {
  const { stripeId, sellerId, occurredAt, postedAt } = ledgerEntries;
  const isExpected = and(
    lt(postedAt, startedAt),
    inArray(ledgerLines.account, ['platform_balance', 'seller_balance']),
    notInArray(sql`coalesce(${sellerId}, '')`, unreadableSellerIds),
  );
  // Stripe lists a dispute or a refund by its first date, which can be long before its funds moved.
  const dated = sql`coalesce(${disputes.createdAt}, ${refunds.createdAt}, ${occurredAt})`;
  const isRecent = since ? gt(min(dated), after(since, CLEARING_MS).toISOString()) : undefined;

  const differences: Difference[] = [];
  let last: string | undefined = '';
  while (last !== undefined && differences.length < MAX_DIFFERENCES) {
    const rows: { stripeId: string; booked: number }[] = await deps.db
      .select({
        stripeId: sql<string>`${stripeId}`,
        booked: sql`max(abs(${ledgerLines.amount}))`.mapWith(Number),
      })
      .from(ledgerEntries)
      .innerJoin(ledgerLines, eq(ledgerLines.entryId, ledgerEntries.id))
      .leftJoin(disputes, eq(disputes.stripeDisputeId, stripeId))
      .leftJoin(refunds, eq(refunds.stripeRefundId, stripeId))
      .where(and(gt(stripeId, last), isExpected))
      .groupBy(stripeId)
      .having(isRecent)
      .orderBy(stripeId)
      .limit(ENTRIES_PER_READ);

    for (const row of rows.filter((one) => !seen.has(one.stripeId))) {
      const found = { subject: 'entry', amount: 0, ...row } as const;
      differences.push(await describeDifference(deps, found, null, `search?query=${row.stripeId}`));
    }
    last = rows.at(-1)?.stripeId;
  }
  return differences;
}

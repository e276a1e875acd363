import type { SubscriptionFigures } from '@markethall/shared';
import { proportion } from '@markethall/shared/money';
import { and, eq, gt, isNotNull, isNull, lte, ne, or, sql, type SQL } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { after, DAY } from '../../../infra/time';
import { readMonthlyRevenue } from './recurring-revenue';
import { subscriptions } from './tables';

export async function readSubscriptionFigures(
  { db, currency, now }: Deps,
  sellerId: string,
): Promise<SubscriptionFigures> {
  const { status, createdAt, endedAt } = subscriptions;
  const monthAgo = after(now(), -30 * DAY);
  const wasSubscribed = and(
    lte(createdAt, monthAgo),
    or(isNull(endedAt), gt(endedAt, monthAgo)),
    ne(status, 'incomplete_expired'),
  );
  const countOf = (condition: SQL | undefined): SQL<number> =>
    sql`count(*) filter (where ${condition})`.mapWith(Number);

  const { before, lost, ...counts } = onlyRow(
    await db
      .select({
        active: countOf(eq(status, 'active')),
        trialing: countOf(eq(status, 'trialing')),
        pastDue: countOf(eq(status, 'past_due')),
        before: countOf(wasSubscribed),
        lost: countOf(and(wasSubscribed, isNotNull(endedAt))),
      })
      .from(subscriptions)
      .where(eq(subscriptions.sellerId, sellerId)),
  );
  return {
    currency,
    ...counts,
    monthlyRevenue: await readMonthlyRevenue(db, sellerId, currency),
    churnPercent: before > 0 ? proportion(1000, lost, before) / 10 : null,
  };
}

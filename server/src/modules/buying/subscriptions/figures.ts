import type { SubscriptionFigures } from '@markethall/shared';
import { proportion } from '@markethall/shared/money';
import { and, eq, gt, inArray, isNotNull, isNull, lte, ne, or, sql, type SQL } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { after, DAY } from '../../../infra/time';
import { subscriptions } from './tables';

export async function readSubscriptionFigures(
  { db, currency, now }: Deps,
  sellerId: string,
): Promise<SubscriptionFigures> {
  const { status, amount, interval, createdAt, endedAt, renewalsPaused } = subscriptions;
  const monthAgo = after(now(), -30 * DAY);
  const wasSubscribed = and(
    lte(createdAt, monthAgo),
    or(isNull(endedAt), gt(endedAt, monthAgo)),
    ne(status, 'incomplete_expired'),
  );
  const countOf = (condition: SQL | undefined): SQL<number> =>
    sql`count(*) filter (where ${condition})`.mapWith(Number);

  const { yearly, before, lost, ...counts } = onlyRow(
    await db
      .select({
        active: countOf(eq(status, 'active')),
        trialing: countOf(eq(status, 'trialing')),
        pastDue: countOf(eq(status, 'past_due')),
        yearly:
          sql`coalesce(sum(${amount} * case ${interval} when 'year' then 1 when 'quarter' then 4 when 'week' then 52 else 12 end)
          filter (where ${inArray(status, ['active', 'past_due'])} and not ${renewalsPaused}), 0)`.mapWith(
            Number,
          ),
        before: countOf(wasSubscribed),
        lost: countOf(and(wasSubscribed, isNotNull(endedAt))),
      })
      .from(subscriptions)
      .where(eq(subscriptions.sellerId, sellerId)),
  );
  return {
    currency,
    ...counts,
    monthlyRevenue: proportion(yearly, 1, 12),
    churnPercent: before > 0 ? proportion(1000, lost, before) / 10 : null,
  };
}

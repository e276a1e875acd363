import type { Page, PageQuery, Subscription } from '@markethall/shared';
import { and, desc, eq, type SQL } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../infra/db/database';
import { olderThanCursor, toPage } from '../../infra/db/paging';
import type { Deps } from '../../infra/deps';
import { notFound } from '../../infra/errors';
import { findItems } from '../orders/read-parts';
import { shopName } from '../sellers/queries';
import { sellers } from '../sellers/tables';
import { subscriptions, type SubscriptionRow } from './tables';

export async function getOwnSubscription(
  db: Queryable,
  buyerId: string,
  id: string,
): Promise<SubscriptionRow> {
  const [row] = await db
    .select()
    .from(subscriptions)
    .where(and(eq(subscriptions.id, id), eq(subscriptions.buyerId, buyerId)));
  if (!row) throw notFound('subscription');
  return row;
}

/** Ended ones too. */
export function listSubscriptionsAtShop(
  db: Queryable,
  buyerId: string,
  sellerId: string,
): Promise<SubscriptionRow[]> {
  return db
    .select()
    .from(subscriptions)
    .where(and(eq(subscriptions.buyerId, buyerId), eq(subscriptions.sellerId, sellerId)));
}

export async function readSubscription(deps: Deps, id: string): Promise<Subscription> {
  return onlyRow(await selectSubscriptions(deps, eq(subscriptions.id, id), 1));
}

export async function listSubscriptions(
  deps: Deps,
  buyerId: string,
  query: PageQuery,
): Promise<Page<Subscription>> {
  const where = and(eq(subscriptions.buyerId, buyerId), olderThanCursor(subscriptions.id, query));
  return toPage(await selectSubscriptions(deps, where, query.limit + 1), query, ({ id }) => id);
}

async function selectSubscriptions(
  { db, currency }: Deps,
  where: SQL | undefined,
  limit: number,
): Promise<Subscription[]> {
  const rows = await db
    .select({ row: subscriptions, shop: shopName })
    .from(subscriptions)
    .innerJoin(sellers, eq(sellers.id, subscriptions.sellerId))
    .where(where)
    .orderBy(desc(subscriptions.id))
    .limit(limit);
  const items = await findItems(
    db,
    rows.map(({ row }) => row.sellerOrderId),
  );

  return rows.map(({ row, shop }) => ({
    id: row.id,
    status: row.status,
    stripeSubscriptionId: row.stripeSubscriptionId,
    item: onlyRow(items.get(row.sellerOrderId) ?? []),
    shop,
    amount: row.amount,
    currency,
    currentPeriodEnd: row.currentPeriodEnd.toISOString(),
    cancelAt: row.cancelAt?.toISOString() ?? null,
    endedAt: row.endedAt?.toISOString() ?? null,
    createdAt: row.createdAt.toISOString(),
  }));
}

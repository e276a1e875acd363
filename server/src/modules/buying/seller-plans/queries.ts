import type { Page, PageQuery, SellerPlanSubscription, ShopPlan } from '@markethall/shared';
import { and, desc, eq, isNotNull, ne, type SQL, sql } from 'drizzle-orm';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { countPublished, findProductLimit } from '../../catalogue';
import { commissionRates } from '../../orders';
import { findRole, sellers, shopName } from '../../people';
import { getPlanOnTerms, isRunning, listOfferedPlans, planColumns } from './plans';
import {
  type PlanSubscriptionRow,
  sellerPlans,
  sellerPlanSubscriptions as subscriptions,
  sellerPlanTerms,
} from './tables';

export type RunningRow = PlanSubscriptionRow & { stripeSubscriptionId: string };

export async function getPlanSubscription(db: Queryable, id: string): Promise<PlanSubscriptionRow> {
  const rows = await db.select().from(subscriptions).where(eq(subscriptions.id, id));
  return foundRow(rows, 'subscription');
}

/** A shop's open payment page or running subscription. It has one at most. */
export async function findCurrent(
  db: Queryable,
  sellerId: string,
): Promise<PlanSubscriptionRow | undefined> {
  const [row] = await db
    .select()
    .from(subscriptions)
    .where(and(eq(subscriptions.sellerId, sellerId), ne(subscriptions.status, 'ended')));
  return row;
}

export function requireRunning(row: PlanSubscriptionRow | undefined): RunningRow {
  if (!row?.stripeSubscriptionId || row.status === 'ended')
    throw new AppError('step_not_possible', say('sellerPlans.noPlan'));
  return { ...row, stripeSubscriptionId: row.stripeSubscriptionId };
}

/** The Stripe Customer that has the shop's invoices and credit, if it has ever subscribed. */
export async function findCustomer(db: Queryable, sellerId: string): Promise<string | undefined> {
  const [row] = await db
    .select()
    .from(subscriptions)
    .where(and(eq(subscriptions.sellerId, sellerId), isNotNull(subscriptions.stripeCustomerId)))
    .orderBy(desc(subscriptions.id))
    .limit(1);
  return row?.stripeCustomerId ?? undefined;
}

export async function listPlanSubscriptions(
  db: Queryable,
  query: PageQuery,
): Promise<Page<SellerPlanSubscription>> {
  const rows = await selectRunning(db, olderThanCursor(subscriptions.id, query), query.limit + 1);
  return toPage(rows, query, ({ id }) => id);
}

export async function readShopPlan(
  db: Queryable,
  sellerId: string,
  userId: string,
): Promise<ShopPlan> {
  const current = await findCurrent(db, sellerId);
  const [subscription = null] = await selectRunning(db, eq(subscriptions.sellerId, sellerId), 1);
  const [ownRate] = await db
    .select({ percent: commissionRates.percent })
    .from(commissionRates)
    .where(eq(commissionRates.sellerId, sellerId));
  const isOwner = (await findRole(db, sellerId, userId)) === 'owner';
  return {
    subscription,
    pendingPlan: current?.pendingTermsId ? await getPlanOnTerms(db, current.pendingTermsId) : null,
    invoiceUrl: isOwner ? (current?.invoiceUrl ?? null) : null,
    hasBillingHistory: (await findCustomer(db, sellerId)) !== undefined,
    plans: await listOfferedPlans(db),
    ownCommissionPercent: ownRate?.percent ?? null,
    productLimit: await findProductLimit(db, sellerId),
    publishedProducts: await countPublished(db, sellerId),
  };
}

async function selectRunning(
  db: Queryable,
  where: SQL | undefined,
  limit: number,
): Promise<SellerPlanSubscription[]> {
  const rows = await db
    .select({
      id: subscriptions.id,
      shop: shopName,
      plan: planColumns,
      // `isRunning` rules out the other statuses, and rows that have no period yet.
      status: sql<SellerPlanSubscription['status']>`${subscriptions.status}`,
      currentPeriodEnd: sql`${subscriptions.currentPeriodEnd}`.mapWith(subscriptions.createdAt),
      cancelAt: subscriptions.cancelAt,
      graceEndsAt: subscriptions.graceEndsAt,
    })
    .from(subscriptions)
    .innerJoin(sellers, eq(sellers.id, subscriptions.sellerId))
    .innerJoin(sellerPlanTerms, eq(sellerPlanTerms.id, subscriptions.termsId))
    .innerJoin(sellerPlans, eq(sellerPlans.id, sellerPlanTerms.planId))
    .where(and(isRunning, where))
    .orderBy(desc(subscriptions.id))
    .limit(limit);
  return rows.map((row) => ({
    ...row,
    currentPeriodEnd: row.currentPeriodEnd.toISOString(),
    cancelAt: row.cancelAt?.toISOString() ?? null,
    graceEndsAt: row.graceEndsAt?.toISOString() ?? null,
  }));
}

import type {
  Page,
  PageQuery,
  Subscriber,
  SubscribersQuery,
  Subscription,
} from '@markethall/shared';
import { and, desc, eq, or, type SQL } from 'drizzle-orm';
import { foundRow, onlyRow, type Queryable } from '../../../infra/db/database';
import { contains } from '../../../infra/db/matching';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { findItems, sellerOrders } from '../../orders';
import { sellers, shopName, users } from '../../people';
import { hasAccess } from './access';
import { describeDiscount } from './discount';
import { planOf } from './plans';
import { loadTerms } from './read-terms';
import { type SubscriptionRow, subscriptions } from './tables';

type Party = { buyerId: string } | { sellerId: string };

type Described = Subscription & Subscriber;

export async function getOwnSubscription(
  db: Queryable,
  party: Party,
  id: string,
): Promise<SubscriptionRow> {
  return foundRow(
    await db
      .select()
      .from(subscriptions)
      .where(and(eq(subscriptions.id, id), belongsTo(party))),
    'subscription',
  );
}

export async function readSubscription(deps: Deps, id: string): Promise<Subscription> {
  return forBuyer(onlyRow(await select(deps, eq(subscriptions.id, id), 1)));
}

export async function readSubscriber(deps: Deps, id: string): Promise<Subscriber> {
  return forSeller(onlyRow(await select(deps, eq(subscriptions.id, id), 1)));
}

export async function listSubscriptions(
  deps: Deps,
  buyerId: string,
  query: PageQuery,
): Promise<Page<Subscription>> {
  const where = and(belongsTo({ buyerId }), olderThanCursor(subscriptions.id, query));
  return toPage((await select(deps, where, query.limit + 1)).map(forBuyer), query, ({ id }) => id);
}

export async function listSubscribers(
  deps: Deps,
  sellerId: string,
  query: SubscribersQuery,
): Promise<Page<Subscriber>> {
  const { q, status, limit } = query;
  const where = and(
    belongsTo({ sellerId }),
    q ? or(contains(users.name, q), contains(users.email, q)) : undefined,
    status ? eq(subscriptions.status, status) : undefined,
    olderThanCursor(subscriptions.id, query),
  );
  return toPage((await select(deps, where, limit + 1)).map(forSeller), query, ({ id }) => id);
}

function belongsTo(party: Party): SQL {
  return 'buyerId' in party
    ? eq(subscriptions.buyerId, party.buyerId)
    : eq(subscriptions.sellerId, party.sellerId);
}

function forBuyer({ buyer, ...subscription }: Described): Subscription {
  return subscription;
}

function forSeller({ paymentUrl, pendingPlan, ...subscriber }: Described): Subscriber {
  return subscriber;
}

function pendingPlanOf(row: SubscriptionRow, now: Date): Subscription['pendingPlan'] {
  if (!row.pendingChange) return null;
  const { planId, paymentUrl, expiresAt } = row.pendingChange;
  const plan = row.plans.find(({ id }) => id === planId);
  if (!plan?.interval || new Date(expiresAt) <= now) return null;
  const { variantId, variantTitle: title, interval, amounts } = plan;
  return {
    variantId,
    title,
    interval,
    amount: amounts.total,
    discount: describeDiscount(plan),
    paymentUrl,
    expiresAt,
  };
}

async function select(
  { db, currency, now }: Deps,
  where: SQL | undefined,
  limit: number,
): Promise<Described[]> {
  const rows = await db
    .select({
      row: subscriptions,
      shop: shopName,
      buyer: { name: users.name, email: users.email },
      lastOrder: sellerOrders,
    })
    .from(subscriptions)
    .innerJoin(sellers, eq(sellers.id, subscriptions.sellerId))
    .innerJoin(users, eq(users.id, subscriptions.buyerId))
    .innerJoin(sellerOrders, eq(sellerOrders.id, subscriptions.lastSellerOrderId))
    .where(where)
    .orderBy(desc(subscriptions.id))
    .limit(limit);
  const items = await findItems(
    db,
    rows.map(({ row }) => row.sellerOrderId),
  );
  const termsOf = await loadTerms(
    db,
    rows.map(({ row }) => row),
  );

  return rows.map(({ row, shop, buyer, lastOrder }) => {
    const { variantId, variantTitle, sku, unitPrice, interval } = planOf(row, row.planId);
    const plan = { variantId, variantTitle, sku, unitPrice, interval };
    const { delivery, shippingAddress } = termsOf(row);
    return {
      id: row.id,
      status: row.status,
      stripeSubscriptionId: row.stripeSubscriptionId,
      orderId: lastOrder.orderId,
      item: { ...onlyRow(items.get(row.sellerOrderId) ?? []), ...plan },
      shop,
      buyer,
      amount: row.amount,
      discount: describeDiscount(planOf(row, row.planId)),
      currency,
      currentPeriodEnd: row.currentPeriodEnd.toISOString(),
      cancelAt: row.cancelAt?.toISOString() ?? null,
      endedAt: row.endedAt?.toISOString() ?? null,
      renewalsPaused: row.renewalsPaused,
      renewalsPausedAt: row.renewalsPausedAt?.toISOString() ?? null,
      pausedAt: row.pausedAt?.toISOString() ?? null,
      skippedRenewalAt: row.skippedRenewalAt?.toISOString() ?? null,
      isPeriodSkipped: row.isPeriodSkipped,
      unpaidSince: row.unpaidSince?.toISOString() ?? null,
      credit: Math.max(0, -row.balance),
      amountOwed: Math.max(0, row.balance),
      shippingAddress: delivery?.kind === 'shipping' ? shippingAddress : null,
      isOutOfStock: lastOrder.isOutOfStock && lastOrder.fulfilment === 'unfulfilled',
      hasAccess: hasAccess(row, lastOrder, now()),
      isPhysical: delivery !== null,
      paymentUrl: row.paymentUrl,
      pendingPlan: pendingPlanOf(row, now()),
      createdAt: row.createdAt.toISOString(),
    };
  });
}

import type { HoldStatus, ShopName } from '@markethall/shared';
import { and, desc, eq, isNotNull, or, sql, type SQL } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { groupBy } from '../../../infra/collections';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Queryable } from '../../../infra/db/database';
import { readSettings } from '../../core';
import { disputes, type HoldRow, holds, type RefundRow, refunds } from '../../money';
import { orders, type SellerOrderRow, sellerOrders } from '../../orders';
import { sellers, shopName } from '../../people';
import { type ReturnRow, returns } from '../returns/tables';
import { type FreezeRow, freezes } from './tables';

/** A seller order's hold, with everything that decides what happens to it next. */
export interface ProtectedOrder {
  hold: HoldRow;
  status: HoldStatus;
  sellerOrder: SellerOrderRow;
  orderNumber: number;
  shop: ShopName;
  /** The shop's country and the marketplace's. */
  countries: string[];
  isSuspended: boolean;
  hasOpenDispute: boolean;
  freeze: FreezeRow | null;
  shopFreeze: FreezeRow | null;
  /** Oldest first, like `returns`. */
  refunds: RefundRow[];
  returns: ReturnRow[];
}

export const shopFreezes = alias(freezes, 'shop_freezes');

const hasOpenDispute = sql<boolean>`exists (select from ${disputes}
  where ${disputes.paymentId} = ${sellerOrders.paymentId}
    and ${disputes.status} in ('needs_response', 'under_review'))`;

/**
 * An amount of 0 alone does not end a hold: commission can take all of a small sale, and a
 * chargeback can still be won.
 */
export const holdStatus = sql<HoldStatus>`case
  when ${holds.releasedAt} is not null then 'released'
  when ${holds.amount} = 0
    and ${sellerOrders.refunded} + ${sellerOrders.disputed} >= ${sellerOrders.total}
    and not ${hasOpenDispute} then 'refunded'
  else 'held' end`;

/** For a query that joins `holds` and `sellerOrders`. The first test lets it use an index. */
export const isHeld = sql`(${holds.releasedAt} is null and ${holdStatus} = 'held')`;
export const isFrozen = or(isNotNull(freezes.subjectId), isNotNull(shopFreezes.subjectId));
export const isExpiring = isNotNull(holds.expiryWarnedAt);

export async function findProtectedOrder(
  db: Queryable,
  sellerOrderId: string,
): Promise<ProtectedOrder | undefined> {
  const [order] = await selectProtectedOrders(db, eq(holds.id, sellerOrderId), 1);
  return order;
}

/** Returns the newest first. */
export async function selectProtectedOrders(
  db: Queryable,
  where: SQL | undefined,
  limit: number,
): Promise<ProtectedOrder[]> {
  const rows = await db
    .select({
      hold: holds,
      status: holdStatus,
      sellerOrder: sellerOrders,
      orderNumber: orders.number,
      shop: shopName,
      country: sellers.country,
      isSuspended: sql<boolean>`${sellers.approval} <> 'approved'`,
      hasOpenDispute,
      freeze: freezes,
      shopFreeze: shopFreezes,
    })
    .from(holds)
    .innerJoin(sellerOrders, eq(sellerOrders.id, holds.id))
    .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
    .innerJoin(sellers, eq(sellers.id, holds.sellerId))
    .leftJoin(freezes, eq(freezes.subjectId, holds.id))
    .leftJoin(shopFreezes, eq(shopFreezes.subjectId, holds.sellerId))
    .where(where)
    .orderBy(desc(holds.id))
    .limit(limit);
  if (rows.length === 0) return [];

  const ids = rows.map(({ hold }) => hold.id);
  const refundsOf = groupBy(
    await db.select().from(refunds).where(isAnyOf(refunds.sellerOrderId, ids)).orderBy(refunds.id),
    ({ sellerOrderId }) => sellerOrderId,
  );
  const returnsOf = groupBy(
    await db.select().from(returns).where(isAnyOf(returns.sellerOrderId, ids)).orderBy(returns.id),
    ({ sellerOrderId }) => sellerOrderId,
  );
  const { platformAccount } = await readSettings(db);
  return rows.map(({ country, ...row }) => ({
    ...row,
    countries: [country, platformAccount?.country ?? country],
    refunds: refundsOf.get(row.hold.id) ?? [],
    returns: returnsOf.get(row.hold.id) ?? [],
  }));
}

export function listHeldOrders(
  db: Queryable,
  where: SQL,
): Promise<Pick<SellerOrderRow, 'id' | 'paymentId'>[]> {
  return db
    .select({ id: sellerOrders.id, paymentId: sellerOrders.paymentId })
    .from(holds)
    .innerJoin(sellerOrders, eq(sellerOrders.id, holds.id))
    .where(and(isHeld, where))
    .orderBy(holds.id);
}

import type { Page, Return, ReturnAction, ReturnsQuery } from '@markethall/shared';
import { and, desc, eq, isNull, type SQL } from 'drizzle-orm';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { holds, type RefundRow, refunds, toBuyerRefund } from '../../money';
import {
  findItems,
  isVisibleTo,
  orders,
  type SellerOrderRow,
  sellerOrders,
  type Viewer,
} from '../../orders';
import { sellers, shopName } from '../../people';
import { toSignedImage } from './picture-links';
import { deadlineOf, partyOf, stepsFor } from './steps';
import { type ReturnRow, returns } from './tables';

export interface FoundReturn {
  row: ReturnRow;
  sellerOrder: SellerOrderRow;
  refund: RefundRow | null;
}

export async function findReturn(db: Queryable, viewer: Viewer, id: string): Promise<FoundReturn> {
  return foundRow(await selectRows(db, viewer, eq(returns.id, id), 1), 'return');
}

export async function getReturn(deps: Deps, viewer: Viewer, id: string): Promise<Return> {
  return foundRow(await selectReturns(deps, viewer, eq(returns.id, id), 1), 'return');
}

export async function listReturns(
  deps: Deps,
  viewer: Viewer,
  query: ReturnsQuery,
): Promise<Page<Return>> {
  const { status, sellerOrderId, limit } = query;
  const where = and(
    status && eq(returns.status, status),
    sellerOrderId ? eq(returns.sellerOrderId, sellerOrderId) : undefined,
    olderThanCursor(returns.id, query),
  );
  return toPage(await selectReturns(deps, viewer, where, limit + 1), query, ({ id }) => id);
}

function selectRows(db: Queryable, viewer: Viewer, where: SQL | undefined, limit: number) {
  return db
    .select({
      row: returns,
      sellerOrder: sellerOrders,
      refund: refunds,
      order: orders,
      shop: shopName,
      holdId: holds.id,
    })
    .from(returns)
    .innerJoin(sellerOrders, eq(sellerOrders.id, returns.sellerOrderId))
    .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
    .innerJoin(sellers, eq(sellers.id, sellerOrders.sellerId))
    .leftJoin(refunds, eq(refunds.id, returns.refundId))
    .leftJoin(holds, and(eq(holds.id, sellerOrders.id), isNull(holds.releasedAt)))
    .where(and(isVisibleTo(viewer), where))
    .orderBy(desc(returns.id))
    .limit(limit);
}

async function selectReturns(
  deps: Deps,
  viewer: Viewer,
  where: SQL | undefined,
  limit: number,
): Promise<Return[]> {
  const { db, currency, now } = deps;
  const found = await selectRows(db, viewer, where, limit);
  const items = await findItems(
    db,
    found.map(({ sellerOrder }) => sellerOrder.id),
  );

  return found.map(({ row, refund, order, shop, holdId }) => ({
    id: row.id,
    sellerOrderId: row.sellerOrderId,
    orderNumber: order.number,
    shop,
    buyer: { name: order.buyerName, email: order.email },
    status: row.status,
    reason: row.reason,
    items: (items.get(row.sellerOrderId) ?? []).flatMap((item) =>
      row.lines
        .filter(({ itemId }) => itemId === item.id)
        .map(({ quantity }) => ({ ...item, quantity })),
    ),
    images: row.pictures.map((picture) => toSignedImage(deps, picture)),
    history: row.history,
    refund: refund && toBuyerRefund(refund, currency),
    actions: Object.keys(stepsFor(partyOf(viewer), row, refund, now())) as ReturnAction[],
    deadline: holdId && (deadlineOf(row)?.toISOString() ?? null),
    createdAt: row.createdAt.toISOString(),
  }));
}

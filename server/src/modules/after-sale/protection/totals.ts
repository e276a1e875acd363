import type { HoldsSummary, Page, PageQuery, ShopHolds } from '@markethall/shared';
import { and, count, desc, eq, isNotNull, or, sql, type SQL } from 'drizzle-orm';
import { foundRow, onlyRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { holds, readPlatformBalance, transfers } from '../../money';
import { sellerOrders } from '../../orders';
import { sellers, shopName } from '../../people';
import { isExpiring, isFrozen, isHeld, shopFreezes } from './protected-orders';
import { toFreeze } from './queries';
import { freezes } from './tables';

type HeldTotals = Pick<HoldsSummary, 'held' | 'count' | 'frozenCount' | 'expiringCount'>;

const heldAmount = sql`coalesce(sum(${holds.amount}), 0)`.mapWith(Number);

/** Pending funds count towards the balance, because a transfer can draw on them. */
export async function readHoldsSummary(deps: Deps): Promise<HoldsSummary> {
  const totals = await sumHolds(deps.db);
  const due = await sumUnsentTransfers(deps.db);
  const balance = await readPlatformBalance(deps);
  const shortfall = balance && Math.max(0, totals.held + due - balance.available - balance.pending);
  return { ...totals, currency: deps.currency, due, balance, shortfall };
}

export async function sumHolds(db: Queryable): Promise<HeldTotals> {
  const countOf = (condition: SQL | undefined): SQL<number> =>
    sql`count(*) filter (where ${condition})`.mapWith(Number);
  const rows = await db
    .select({
      held: heldAmount,
      count: count(),
      frozenCount: countOf(isFrozen),
      expiringCount: countOf(isExpiring),
    })
    .from(holds)
    .innerJoin(sellerOrders, eq(sellerOrders.id, holds.id))
    .leftJoin(freezes, eq(freezes.subjectId, holds.id))
    .leftJoin(shopFreezes, eq(shopFreezes.subjectId, holds.sellerId))
    .where(isHeld);
  return onlyRow(rows);
}

export async function listShopHolds(db: Queryable, query: PageQuery): Promise<Page<ShopHolds>> {
  const where = and(
    or(isNotNull(sql`held.seller_id`), isNotNull(freezes.subjectId)),
    olderThanCursor(sellers.id, query),
  );
  return toPage(await selectShopHolds(db, where, query.limit + 1), query, ({ shop }) => shop.id);
}

export async function getShopHolds(db: Queryable, sellerId: string): Promise<ShopHolds> {
  return foundRow(await selectShopHolds(db, eq(sellers.id, sellerId), 1), 'shop');
}

async function sumUnsentTransfers(db: Queryable): Promise<number> {
  const rows = await db
    .select({ amount: sql`coalesce(sum(${transfers.amount}), 0)`.mapWith(Number) })
    .from(transfers)
    .where(and(eq(transfers.status, 'owed'), eq(transfers.kind, 'transfer')));
  return onlyRow(rows).amount;
}

async function selectShopHolds(
  db: Queryable,
  where: SQL | undefined,
  limit: number,
): Promise<ShopHolds[]> {
  const held = db
    .select({
      sellerId: holds.sellerId,
      amount: heldAmount.as('held_amount'),
      count: count().as('held_count'),
    })
    .from(holds)
    .innerJoin(sellerOrders, eq(sellerOrders.id, holds.id))
    .where(isHeld)
    .groupBy(holds.sellerId)
    .as('held');
  const rows = await db
    .select({
      shop: shopName,
      held: sql`coalesce(${held.amount}, 0)`.mapWith(Number),
      count: sql`coalesce(${held.count}, 0)`.mapWith(Number),
      freeze: freezes,
    })
    .from(sellers)
    .leftJoin(held, eq(held.sellerId, sellers.id))
    .leftJoin(freezes, eq(freezes.subjectId, sellers.id))
    .where(where)
    .orderBy(desc(sellers.id))
    .limit(limit);
  return rows.map((row) => ({ ...row, freeze: toFreeze(row.freeze) }));
}

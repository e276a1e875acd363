import type { Page, PageQuery, PaymentLink } from '@markethall/shared';
import { and, desc, eq, inArray, not, sql, type SQL } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import { foundRow, type Queryable } from '../../../infra/db/database';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { findCouponStatuses, orders, payments } from '../../orders';
import { checkGoods } from './problems';
import { type LinkRow, paymentLinks } from './tables';

export interface LinkPath {
  sellerId: string;
  paymentLinkId: string;
}

export type Uses = Pick<PaymentLink, 'uses' | 'heldUses'>;

export const UNUSED: Uses = { uses: 0, heldUses: 0 };

export function isLinkAt({ sellerId, paymentLinkId }: LinkPath): SQL | undefined {
  return and(eq(paymentLinks.id, paymentLinkId), eq(paymentLinks.sellerId, sellerId));
}

export async function getLink(deps: Deps, path: LinkPath): Promise<PaymentLink> {
  return foundRow(await selectLinks(deps, path.sellerId, isLinkAt(path), 1), 'paymentLink');
}

export async function listLinks(
  deps: Deps,
  sellerId: string,
  query: PageQuery,
): Promise<Page<PaymentLink>> {
  const where = and(eq(paymentLinks.sellerId, sellerId), olderThanCursor(paymentLinks.id, query));
  return toPage(await selectLinks(deps, sellerId, where, query.limit + 1), query, ({ id }) => id);
}

/** Counted from orders, so an abandoned checkout frees its use automatically. */
export async function countUses(
  db: Queryable,
  linkIds: string[],
  ignoredOrderIds: string[] = [],
): Promise<Map<string | null, Uses>> {
  const rows = await db
    .select({
      linkId: orders.paymentLinkId,
      uses: sql<number>`count(*) filter (where ${payments.status} = 'paid')::int`,
      heldUses: sql<number>`count(*) filter (where ${payments.status} <> 'paid')::int`,
    })
    .from(orders)
    .innerJoin(payments, eq(payments.orderId, orders.id))
    .where(
      and(
        isAnyOf(orders.paymentLinkId, linkIds),
        inArray(payments.status, ['awaiting_payment', 'processing', 'paid']),
        not(isAnyOf(orders.id, ignoredOrderIds)),
      ),
    )
    .groupBy(orders.paymentLinkId);
  return new Map(rows.map(({ linkId, ...uses }) => [linkId, uses]));
}

export function statusOf(row: LinkRow, { uses }: Uses, now: Date): PaymentLink['status'] {
  if (!row.isActive) return 'off';
  if (uses >= (row.maxUses ?? Infinity)) return 'used_up';
  return row.expiresAt && row.expiresAt <= now ? 'expired' : 'active';
}

async function selectLinks(
  deps: Deps,
  shopId: string,
  where: SQL | undefined,
  limit: number,
): Promise<PaymentLink[]> {
  const { db, publicUrl, now } = deps;
  const rows = await db
    .select()
    .from(paymentLinks)
    .where(where)
    .orderBy(desc(paymentLinks.id))
    .limit(limit);
  const counts = await countUses(
    db,
    rows.map(({ id }) => id),
  );
  const goodsProblemOf = await checkGoods(db, rows);
  const codes = rows.flatMap(({ couponCode }) => couponCode ?? []);
  const coupons = await findCouponStatuses(deps, shopId, codes);
  return rows.map((row) => {
    const { sellerId, code, expiresAt, createdAt, ...terms } = row;
    const uses = counts.get(row.id) ?? UNUSED;
    const coupon = row.couponCode === null ? 'active' : (coupons.get(row.couponCode) ?? 'off');
    return {
      ...terms,
      ...uses,
      url: `${publicUrl}/pay/${code}`,
      status: statusOf(row, uses, now()),
      goodsProblem: goodsProblemOf(row),
      couponProblem: coupon === 'active' ? null : coupon,
      expiresAt: expiresAt?.toISOString() ?? null,
      createdAt: createdAt.toISOString(),
    };
  });
}

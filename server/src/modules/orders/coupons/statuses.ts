import type { Coupon } from '@markethall/shared';
import { and, eq } from 'drizzle-orm';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Deps } from '../../../infra/deps';
import { statusOf } from './coupons';
import { coupons } from './tables';

/** The status of each of a shop's coupons with these codes, by code. */
export async function findCouponStatuses(
  { db, now }: Deps,
  sellerId: string,
  codes: string[],
): Promise<Map<string, Coupon['status']>> {
  const rows = await db
    .select()
    .from(coupons)
    .where(and(eq(coupons.sellerId, sellerId), isAnyOf(coupons.code, codes)));
  return new Map(rows.map((coupon) => [coupon.code, statusOf(coupon, now())]));
}

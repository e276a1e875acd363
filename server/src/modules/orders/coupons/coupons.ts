import type {
  Coupon,
  CouponChange,
  NewMarketplaceCoupon,
  Page,
  SearchQuery,
} from '@markethall/shared';
import { and, desc, eq, isNull, type SQL } from 'drizzle-orm';
import { checkAmounts } from '../../../infra/check-amounts';
import { refuseDuplicate } from '../../../infra/db/conflicts';
import { foundRow, onlyRow, type Queryable } from '../../../infra/db/database';
import { contains } from '../../../infra/db/matching';
import { olderThanCursor, toPage } from '../../../infra/db/paging';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { invalidField } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { say } from '../../../infra/words';
import { type CouponRow, coupons } from './tables';

/** A shop's id, or null for the marketplace. */
type Issuer = string | null;

export function statusOf(coupon: CouponRow, now: Date): Coupon['status'] {
  if (!coupon.isEnabled) return 'off';
  if (coupon.endsAt && coupon.endsAt <= now) return 'ended';
  if (coupon.startsAt && coupon.startsAt > now) return 'scheduled';
  return coupon.redemptions >= (coupon.maxRedemptions ?? Infinity) ? 'used_up' : 'active';
}

export async function listCoupons(
  { db, now }: Deps,
  issuer: Issuer,
  query: SearchQuery,
): Promise<Page<Coupon>> {
  const rows = await db
    .select()
    .from(coupons)
    .where(
      and(
        isIssuedBy(issuer),
        query.q ? contains(coupons.code, query.q) : undefined,
        olderThanCursor(coupons.id, query),
      ),
    )
    .orderBy(desc(coupons.id))
    .limit(query.limit + 1);
  return toPage(
    rows.map((row) => toCoupon(row, now())),
    query,
    ({ id }) => id,
  );
}

export async function createCoupon(
  { db, currency, now }: Deps,
  issuer: Issuer,
  coupon: NewMarketplaceCoupon,
): Promise<Coupon> {
  const { percentOff, amountOff, minimum } = coupon;
  if (!percentOff === !amountOff)
    throw invalidField('percentOff', say('pricing.coupons.percentOrAmount'));
  checkAmounts(currency, { amountOff, minimum });
  checkDuration(coupon);

  const rows = await db
    .insert(coupons)
    .values({
      ...coupon,
      ...toPeriod(coupon),
      id: newId('coupon'),
      sellerId: issuer,
      createdAt: now(),
    })
    .returning()
    .catch(refuseDuplicate('code', say('pricing.coupons.codeTaken', { code: coupon.code })));
  return toCoupon(onlyRow(rows), now());
}

export function changeCoupon(
  { db, currency, now }: Deps,
  issuer: Issuer,
  couponId: string,
  edit: CouponChange,
): Promise<Coupon> {
  checkAmounts(currency, { minimum: edit.minimum });
  const isThisOne = and(eq(coupons.id, couponId), isIssuedBy(issuer));
  return db.transaction(async (tx) => {
    const before = foundRow(
      await tx.select().from(coupons).where(isThisOne).for('no key update'),
      'coupon',
    );
    const current = toCoupon(before, now());
    const change = mergeEdit(edit, current);
    const period = toPeriod({ ...current, ...change });
    const rows = await tx
      .update(coupons)
      .set({ ...change, ...period })
      .where(isThisOne)
      .returning();
    return toCoupon(onlyRow(rows), now());
  });
}

function checkDuration({ duration, durationInMonths, fundedBy }: NewMarketplaceCoupon): void {
  // A subscription is a direct charge, from which the marketplace can only take a percentage.
  if (duration && fundedBy === 'platform')
    throw invalidField('duration', say('pricing.coupons.fundedNotForSubscriptions'));
  if ((duration === 'repeating') !== Boolean(durationInMonths))
    throw invalidField('durationInMonths', say('pricing.coupons.monthsOnlyIfRepeating'));
}

function toPeriod(
  times: Pick<CouponChange, 'startsAt' | 'endsAt'>,
): Pick<CouponRow, 'startsAt' | 'endsAt'> {
  const startsAt = times.startsAt ? new Date(times.startsAt) : null;
  const endsAt = times.endsAt ? new Date(times.endsAt) : null;
  if (startsAt && endsAt && endsAt <= startsAt)
    throw invalidField('endsAt', say('pricing.coupons.endsBeforeStart'));
  return { startsAt, endsAt };
}

function isIssuedBy(issuer: Issuer): SQL {
  return issuer ? eq(coupons.sellerId, issuer) : isNull(coupons.sellerId);
}

function toCoupon(row: CouponRow, now: Date): Coupon {
  const { sellerId, startsAt, endsAt, createdAt, ...coupon } = row;
  return {
    ...coupon,
    status: statusOf(row, now),
    startsAt: startsAt?.toISOString() ?? null,
    endsAt: endsAt?.toISOString() ?? null,
    createdAt: createdAt.toISOString(),
  };
}

export async function hasCoupon(db: Queryable, sellerId: string, code: string): Promise<boolean> {
  return (
    (await db.$count(coupons, and(eq(coupons.sellerId, sellerId), eq(coupons.code, code)))) > 0
  );
}

import { currencyRules } from '@markethall/shared/money';
import { and, eq, inArray, isNull, notInArray, or, type SQL, sql } from 'drizzle-orm';
import { onlyRow, type Queryable, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { type AppError, invalidFields } from '../../../infra/errors';
import { readerFormat, say } from '../../../infra/words';
import { listStaff, users } from '../../people';
import { orders } from '../orders/tables';
import { type Basket, discountOn, linesUnder, subtotalOf } from '../pricing/price-order';
import { statusOf } from './coupons';
import { mailboxOf } from './mailbox';
import { couponRedemptions, type CouponRow, coupons } from './tables';

export interface Redeemer {
  /** Identifies both their mailbox and their account. A dry run may not have one yet. */
  email: string | undefined;
  /** Their unpaid orders. This checkout replaces them, so they do not count towards limits. */
  openOrderIds: string[];
}

/**
 * Returns the coupon with this code, or an error saying why it cannot be used. Several shops can
 * use the same code, in which case the buyer gets the largest discount.
 */
export async function chooseCoupon(
  deps: Deps,
  code: string,
  baskets: Basket[],
  redeemer: Redeemer,
  isSubscription: boolean,
): Promise<CouponRow | AppError> {
  const { db, currency, now } = deps;
  const sellerIds = baskets.map(({ sellerId }) => sellerId);
  const candidates = await db
    .select()
    .from(coupons)
    .where(
      and(
        eq(coupons.code, code),
        or(isNull(coupons.sellerId), inArray(coupons.sellerId, sellerIds)),
      ),
    )
    .orderBy(coupons.id);

  const subtotalUnder = (coupon: CouponRow): number => subtotalOf(linesUnder(coupon, baskets));
  const discountOf = (coupon: CouponRow): number =>
    discountOn(subtotalUnder(coupon), coupon, currencyRules(currency).step);
  let firstRefusal: AppError | undefined;
  for (const coupon of candidates.sort((a, b) => discountOf(b) - discountOf(a))) {
    const refusal =
      (await findRefusal(db, coupon, redeemer, now())) ??
      (isSubscription ? checkHasDuration(coupon) : undefined) ??
      checkMinimum(coupon, subtotalUnder(coupon), currency) ??
      (await checkIsOutsider(db, coupon, sellerIds, redeemer));
    if (!refusal) return coupon;
    firstRefusal ??= refusal;
  }
  return firstRefusal ?? refuse('invalid_coupon', say('pricing.coupons.unknown'));
}

/** Records one use of a coupon. Throws if a concurrent checkout took the last one. */
export async function redeemCoupon(
  tx: Transaction,
  couponId: string,
  order: { id: string; email: string; createdAt: Date },
): Promise<void> {
  const isThisOne = eq(coupons.id, couponId);
  const coupon = onlyRow(await tx.select().from(coupons).where(isThisOne).for('no key update'));
  const refusal = await findRefusal(
    tx,
    coupon,
    { email: order.email, openOrderIds: [] },
    order.createdAt,
  );
  if (refusal) throw refusal;

  await tx
    .update(coupons)
    .set({ redemptions: coupon.redemptions + 1 })
    .where(isThisOne);
  await tx
    .insert(couponRedemptions)
    .values({ orderId: order.id, couponId, email: mailboxOf(order.email) });
}

export async function releaseCoupon(tx: Transaction, orderId: string): Promise<void> {
  const [released] = await tx
    .delete(couponRedemptions)
    .where(eq(couponRedemptions.orderId, orderId))
    .returning();
  if (!released) return;
  await tx
    .update(coupons)
    .set({ redemptions: sql`${coupons.redemptions} - 1` })
    .where(eq(coupons.id, released.couponId));
}

async function findRefusal(
  db: Queryable,
  coupon: CouponRow,
  { email, openOrderIds }: Redeemer,
  now: Date,
): Promise<AppError | undefined> {
  const { code, maxPerBuyer } = coupon;
  const status = statusOf(coupon, now);
  if (status === 'off') return refuse('invalid_coupon', say('pricing.coupons.unknown'));
  if (status === 'ended') return refuse('invalid_coupon', say('pricing.coupons.expired', { code }));
  if (status === 'scheduled')
    return refuse('invalid_coupon', say('pricing.coupons.notYetValid', { code }));

  const isOfCoupon = eq(couponRedemptions.couponId, coupon.id);
  if (status === 'used_up') {
    const held = await db.$count(
      couponRedemptions,
      and(isOfCoupon, inArray(couponRedemptions.orderId, openOrderIds)),
    );
    if (statusOf({ ...coupon, redemptions: coupon.redemptions - held }, now) === 'used_up') {
      return refuse('coupon_used_up', say('pricing.coupons.usedUp', { code }));
    }
  }
  if (maxPerBuyer && email) {
    const isTheirs = and(
      isRedeemedBy(db, coupon.id, email),
      notInArray(couponRedemptions.orderId, openOrderIds),
    );
    if ((await db.$count(couponRedemptions, and(isOfCoupon, isTheirs))) >= maxPerBuyer) {
      return refuse('coupon_used_up', say('pricing.coupons.usedUpByBuyer', { code }));
    }
  }
  return undefined;
}

/**
 * Matches uses from this mailbox, and uses by the account that has it now, under whatever address.
 * The account's orders include those that it placed as a guest and claimed later.
 */
function isRedeemedBy(db: Queryable, couponId: string, email: string): SQL {
  const spellings = [mailboxOf(email), email];
  const fromMailbox = db
    .select({ id: couponRedemptions.orderId })
    .from(couponRedemptions)
    .where(
      and(eq(couponRedemptions.couponId, couponId), inArray(couponRedemptions.email, spellings)),
    );
  const ofAccount = db
    .select({ id: orders.id })
    .from(orders)
    .innerJoin(users, eq(users.id, orders.buyerId))
    .where(inArray(users.email, spellings));
  return inArray(couponRedemptions.orderId, fromMailbox.union(ofAccount));
}

/** A shop could otherwise turn the marketplace's coupon into cash by buying from itself. */
async function checkIsOutsider(
  db: Queryable,
  { code, fundedBy }: CouponRow,
  sellerIds: string[],
  { email }: Redeemer,
): Promise<AppError | undefined> {
  if (fundedBy !== 'platform' || !email) return undefined;
  for (const sellerId of sellerIds) {
    const team = await listStaff(db, sellerId, 'fulfilment');
    if (team.some((member) => mailboxOf(member.email) === mailboxOf(email)))
      return refuse('invalid_coupon', say('pricing.coupons.ownShop', { code }));
  }
  return undefined;
}

function checkHasDuration({ code, duration }: CouponRow): AppError | undefined {
  if (duration) return undefined;
  return refuse('invalid_coupon', say('pricing.coupons.notForSubscriptions', { code }));
}

function checkMinimum(
  { code, minimum, sellerId }: CouponRow,
  subtotal: number,
  currency: string,
): AppError | undefined {
  if (minimum === null || subtotal >= minimum) return undefined;
  const values = { code, amount: readerFormat().money(minimum, currency) };
  return refuse(
    'invalid_coupon',
    say(sellerId ? 'pricing.coupons.belowShopMinimum' : 'pricing.coupons.belowMinimum', values),
  );
}

function refuse(code: 'invalid_coupon' | 'coupon_used_up', message: string): AppError {
  return invalidFields([{ path: 'couponCode', message }], code);
}

/** Erases the buyer's email address. The redemptions still count towards each coupon's limit. */
export async function forgetRedeemer(tx: Transaction, orderIds: string[]): Promise<void> {
  await tx
    .update(couponRedemptions)
    .set({ email: '' })
    .where(inArray(couponRedemptions.orderId, orderIds));
}

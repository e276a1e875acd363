import type { Interval } from '@markethall/shared';
import { proportion, sum } from '@markethall/shared/money';
import { and, eq, gt, inArray, isNull, not, or } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import { sumOf } from '../../orders';
import { planOf, pricePlan } from './plans';
import { loadTerms } from './read-terms';
import { type SubscriptionRow, subscriptions } from './tables';
import type { Terms } from './terms';

const PERIODS_A_YEAR: Record<Interval, number> = { week: 52, month: 12, quarter: 4, year: 1 };

/** What a shop's paying subscribers will pay for the goods at their next renewal, per month. */
export async function readMonthlyRevenue(
  db: Queryable,
  sellerId: string,
  currency: string,
): Promise<number> {
  const { status, renewalsPaused, pausedAt, cancelAt, currentPeriodEnd } = subscriptions;
  const rows = await db
    .select()
    .from(subscriptions)
    .where(
      and(
        eq(subscriptions.sellerId, sellerId),
        inArray(status, ['active', 'past_due']),
        not(renewalsPaused),
        isNull(pausedAt),
        or(isNull(cancelAt), gt(cancelAt, currentPeriodEnd)),
      ),
    );
  const termsOf = await loadTerms(db, rows);
  return proportion(sum(rows.map((row) => yearlyRevenueOf(row, termsOf(row), currency))), 1, 12);
}

function yearlyRevenueOf(row: SubscriptionRow, terms: Terms, currency: string): number {
  const plan = planOf(row, row.planId);
  const ids = { sellerId: row.sellerId, itemId: plan.id };
  const { amounts, amountLines } = pricePlan(plan, terms, ids, currency);
  if (amounts.total === 0) return 0;
  const ofGoods = amountLines.filter(({ itemId }) => itemId !== null);
  const includedTax = terms.taxRate?.inclusive ? sumOf(ofGoods, 'tax') : 0;
  const goods = amounts.subtotal - amounts.discount - includedTax;
  // The seller may have changed the price in Stripe.
  return proportion(goods, row.amount, amounts.total) * PERIODS_A_YEAR[plan.interval ?? 'month'];
}

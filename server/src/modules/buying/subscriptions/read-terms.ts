import { eq, inArray } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { orderItems, orders, sellerOrders } from '../../orders';
import { type Plan, planOf } from './plans';
import type { SubscriptionRow } from './tables';
import { type Terms, termsAgreedIn } from './terms';

type TermsOf = (row: SubscriptionRow, plan?: Plan) => Terms;

/** The terms of a plan, by default the current one. */
export async function readTerms(db: Queryable, row: SubscriptionRow, plan?: Plan): Promise<Terms> {
  return (await loadTerms(db, [row]))(row, plan);
}

/** A plan that was stored without terms has those of the subscription's first order. */
export async function loadTerms(db: Queryable, rows: SubscriptionRow[]): Promise<TermsOf> {
  const ids = rows
    .filter(({ plans }) => plans.some(({ terms }) => !terms))
    .map(({ sellerOrderId }) => sellerOrderId);
  const firstOrders =
    ids.length === 0
      ? []
      : await db
          .select({ order: orders, sellerOrder: sellerOrders, item: orderItems })
          .from(sellerOrders)
          .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
          .innerJoin(orderItems, eq(orderItems.sellerOrderId, sellerOrders.id))
          .where(inArray(sellerOrders.id, ids));

  return (row, plan = planOf(row, row.planId)) =>
    plan.terms ??
    termsAgreedIn(
      onlyRow(firstOrders.filter(({ sellerOrder }) => sellerOrder.id === row.sellerOrderId)),
    );
}
